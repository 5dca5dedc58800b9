package org.upkeep.benchmarks;

/** A group of measurements, found by {@link java.util.ServiceLoader}. */
public interface Suite {
  /** Returns the name that selects it on the command line. */
  String name();

  /** Measures, and writes the figures on the scorecard. */
  void run(Scorecard card) throws Exception;
}
