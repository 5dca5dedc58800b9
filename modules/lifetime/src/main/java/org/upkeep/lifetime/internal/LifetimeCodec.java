package org.upkeep.lifetime.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.Codec;
import org.upkeep.lifetime.Distribution;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.support.Require;

/** Converts between a lifetime and the distribution object of an instance file. */
public final class LifetimeCodec implements Codec<Lifetime, StoredLifetime> {
  @Override
  public Class<StoredLifetime> storedType() {
    return StoredLifetime.class;
  }

  @Override
  public Lifetime read(StoredLifetime stored) {
    List<FailureRecord> records = stored.fitTo();
    Map<String, Double> given = stored.given();
    Double shape = stored.fixedShape();
    if (records == null && shape != null) {
      throw Require.invalid("fixedShape", "needs fitTo; without records, give shape");
    }
    if (records == null) {
      return stated(stored.distribution(), given);
    }
    if (!given.isEmpty()) {
      throw Require.invalid(
          given.keySet().iterator().next(),
          "is given beside fitTo; state the parameters or fit them, not both, or give fixedShape");
    }
    try {
      return shape == null
          ? Fit.of(stored.distribution(), records)
          : Fit.withShape(stored.distribution(), shape, records);
    } catch (InvalidInputException e) {
      throw e.field().isEmpty() ? Require.invalid("fitTo", "cannot be used: " + e.getMessage()) : e;
    }
  }

  @Override
  public StoredLifetime write(Lifetime lifetime) {
    return StoredLifetime.of(lifetime);
  }

  private static Lifetime stated(Distribution distribution, Map<String, Double> given) {
    List<String> names = distribution.parameters();
    String takes = distribution + " takes " + String.join(" and ", names);
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        throw Require.invalid(name, "belongs to another distribution; " + takes);
      }
    }
    var values = new ArrayList<Double>();
    for (String name : names) {
      Double value = given.get(name);
      if (value == null) {
        throw Require.invalid(name, "is missing; " + takes + ", or fitTo with failure records");
      }
      values.add(value);
    }
    return new Parameters(distribution, values).lifetime();
  }
}
