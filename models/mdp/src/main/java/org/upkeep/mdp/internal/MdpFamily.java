package org.upkeep.mdp.internal;

import org.upkeep.mdp.Mdp;
import org.upkeep.mdp.MdpFigures;
import org.upkeep.spi.Family;

/** The kind {@code mdp}. */
public final class MdpFamily implements Family {
  @Override
  public String kind() {
    return "mdp";
  }

  @Override
  public String summary() {
    return "Which action to take in each state of any finite Markov decision process";
  }

  @Override
  public Class<Mdp> problemType() {
    return Mdp.class;
  }

  @Override
  public Class<MdpFigures> figuresType() {
    return MdpFigures.class;
  }

  @Override
  public Mdp generate(int size, long seed) {
    return Generator.generate(size, seed);
  }
}
