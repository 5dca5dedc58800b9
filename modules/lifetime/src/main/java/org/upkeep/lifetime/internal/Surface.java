package org.upkeep.lifetime.internal;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.upkeep.lifetime.Gamma;

/**
 * A family of up to two parameters, in coordinates that suit a search. The <i>level</i> raises the
 * hazard, by about a factor of e for each unit near age 1. The <i>sharpness</i> is a logarithm, and
 * draws the failures together.
 */
enum Surface {
  WEIBULL(1e-3, 1e7, "shape falls towards 0", "shape grows") {
    @Override
    Hazard hazard(double level, double sharpness) {
      double shape = Math.exp(sharpness);
      return new Hazard(
          (age, log) -> sharpness + level + (shape - 1) * log,
          (age, log) -> Math.exp(level + shape * log));
    }

    @Override
    List<Double> parameters(double level, double sharpness, double unit) {
      double shape = Math.exp(sharpness);
      return List.of(shape, unit * Math.exp(-level / shape));
    }
  },

  GAMMA(1e-4, 1e8, "shape falls towards 0", "shape grows") {
    @Override
    Hazard hazard(double level, double sharpness) {
      double shape = Math.exp(sharpness);
      double logSpeed = level / Math.sqrt(shape);
      double speed = Math.exp(logSpeed);
      var gamma = new Gamma(shape, 1 / shape);
      // The density is written about its mean, where nothing cancels however large the shape is.
      double logAtMean = Math.log(shape * RegularizedGamma.P.derivative(shape, shape));
      DoubleBinaryOperator cumulative = (age, log) -> gamma.cumulativeHazard(age * speed);
      return new Hazard(
          (age, log) ->
              logAtMean
                  - log
                  + shape * (log + logSpeed - Math.expm1(log + logSpeed))
                  + cumulative.applyAsDouble(age, log),
          cumulative);
    }

    @Override
    List<Double> parameters(double level, double sharpness, double unit) {
      double shape = Math.exp(sharpness);
      return List.of(shape, unit * Math.exp(-level / Math.sqrt(shape)) / shape);
    }
  },

  LOGNORMAL(1e-2, 1e7, "sigma grows", "sigma falls towards 0") {
    @Override
    Hazard hazard(double level, double sharpness) {
      double steepness = Math.exp(sharpness);
      return new Hazard(
          (age, log) -> sharpness - log + Tails.normalLogHazard(level + steepness * log),
          (age, log) -> Tails.normalCumulativeHazard(level + steepness * log));
    }

    @Override
    List<Double> parameters(double level, double sharpness, double unit) {
      double sigma = Math.exp(-sharpness);
      return List.of(Math.log(unit) - level * sigma, sigma);
    }
  },

  GOMPERTZ(1e-5, 1e7, "rate falls towards 0", "rate grows") {
    @Override
    Hazard hazard(double level, double sharpness) {
      double rate = Math.exp(sharpness);
      return new Hazard(
          (age, log) -> level + rate * (age - 1),
          (age, log) -> Math.exp(level + rate * (age - 1)) * -Math.expm1(-rate * age) / rate);
    }

    @Override
    List<Double> parameters(double level, double sharpness, double unit) {
      double rate = Math.exp(sharpness);
      return List.of(Math.exp(level - rate) / rate, rate / unit);
    }

    /** The rate acts on ages and not on their logarithms, so the oldest unit sets its size. */
    @Override
    double start(Sample sample) {
      return -Math.log(sample.oldest());
    }
  },

  NORMAL(1e-2, 1e7, "sigma grows", "sigma falls towards 0") {
    @Override
    Hazard hazard(double level, double sharpness) {
      double steepness = Math.exp(sharpness);
      return new Hazard(
          (age, log) -> sharpness + Tails.normalLogHazard(level + steepness * (age - 1)),
          (age, log) -> Tails.normalHazardOver(level - steepness, steepness * age));
    }

    @Override
    List<Double> parameters(double level, double sharpness, double unit) {
      double sigma = Math.exp(-sharpness);
      return List.of(unit * (1 - level * sigma), unit * sigma);
    }

    @Override
    double start(Sample sample) {
      return GOMPERTZ.start(sample);
    }
  },

  /** It has only a level, so its sharpness is always fixed. */
  EXPONENTIAL(1, 1, "", "") {
    @Override
    Hazard hazard(double level, double sharpness) {
      double rate = Math.exp(level);
      return new Hazard((age, log) -> level, (age, log) -> rate * age);
    }

    @Override
    List<Double> parameters(double level, double sharpness, double unit) {
      return List.of(unit * Math.exp(-level));
    }
  };

  private final double least;
  private final double most;
  private final String blunter;
  private final String sharper;

  Surface(double least, double most, String blunter, String sharper) {
    this.least = Math.log(least);
    this.most = Math.log(most);
    this.blunter = blunter;
    this.sharper = sharper;
  }

  /** ln h and H, each as a function of the age and its logarithm. */
  record Hazard(DoubleBinaryOperator logRate, DoubleBinaryOperator cumulative) {}

  abstract Hazard hazard(double level, double sharpness);

  /** Returns the family's own parameters, when age 1 stands for {@code unit}. */
  abstract List<Double> parameters(double level, double sharpness, double unit);

  /** Returns the sharpness at which a search starts. */
  double start(Sample sample) {
    return 0;
  }

  /** Returns the least sharpness that is searched. */
  double least(Sample sample) {
    return start(sample) + least;
  }

  /** Returns the greatest sharpness that is searched. */
  double most() {
    return most;
  }

  /** Says what the family's own parameter does as the sharpness runs to one end. */
  String trend(boolean upwards) {
    return upwards ? sharper : blunter;
  }
}
