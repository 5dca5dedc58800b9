package org.upkeep.lease.internal.formulation;

/**
 * How much of the failure rate visits can have removed by each time: a curve G that starts at 0 and
 * never falls.
 *
 * <p>A visit that pays at all removes all that it can. So visits at t₁ &lt; t₂ &lt; ... are a
 * staircase under G, and the failures that they save, net of what the reductions cost, are its area
 * up to the {@link #span}. Scheduling is choosing the staircase with the most area for its steps.
 */
interface Rise {
  double at(double time);

  /** Returns G′, before the {@link #end}. */
  double slope(double time);

  /** Returns the time after which a reduction cannot pay for itself; 0 or less if none can. */
  double span();

  /** Returns the time at which G stops rising, or the span if that is sooner; 0 if G is flat. */
  double end();

  /** Returns the area of the staircase with steps at these rising times. */
  default double area(double[] times) {
    double area = 0;
    for (int j = 0; j < times.length; j++) {
      area += at(times[j]) * ((j + 1 < times.length ? times[j + 1] : span()) - times[j]);
    }
    return area;
  }
}
