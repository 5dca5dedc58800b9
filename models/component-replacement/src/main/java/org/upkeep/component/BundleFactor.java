package org.upkeep.component;

import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.support.Require;

/** What multiplies the summed prices when components are replaced together. */
public record BundleFactor(
    @Doc("The factor for two or more components, but not all.") @Default("1") double partial,
    @Doc("The factor for all of two or more components. The default is partial.")
        @Nullable Double full) {

  /** No discount. */
  public static final BundleFactor NONE = new BundleFactor(1, null);

  /** Checks that neither factor is negative. Either may be the larger. */
  public BundleFactor {
    Require.amount("partial", partial);
    if (full != null) {
      Require.amount("full", full);
    }
  }

  /** Returns the factor for replacing this many of a system's components at once. */
  public double of(int replaced, int components) {
    if (replaced < 2) {
      return 1;
    }
    return replaced == components && full != null ? full : partial;
  }
}
