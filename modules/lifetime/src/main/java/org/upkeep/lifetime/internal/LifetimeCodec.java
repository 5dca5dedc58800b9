package org.upkeep.lifetime.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.upkeep.fields.Codec;
import org.upkeep.internal.Require;
import org.upkeep.lifetime.Lifetime;

/** Converts between a lifetime and the distribution object of an instance file. */
public final class LifetimeCodec implements Codec<Lifetime, StoredLifetime> {
  @Override
  public Class<StoredLifetime> storedType() {
    return StoredLifetime.class;
  }

  @Override
  public Lifetime read(StoredLifetime stored) {
    Map<String, Double> given = stored.given();
    List<String> names = stored.distribution().parameters();
    String takes = stored.distribution() + " takes " + String.join(" and ", names);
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
    return new Parameters(stored.distribution(), values).lifetime();
  }

  @Override
  public StoredLifetime write(Lifetime lifetime) {
    Parameters parameters = Parameters.of(lifetime);
    Map<String, Double> named = parameters.named();
    return new StoredLifetime(
        parameters.distribution(),
        named.get("shape"),
        named.get("scale"),
        named.get("mu"),
        named.get("sigma"),
        named.get("mean"),
        named.get("rate"));
  }
}
