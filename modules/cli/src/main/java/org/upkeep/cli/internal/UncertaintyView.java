package org.upkeep.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.upkeep.lifetime.ConfidenceRegion.Interval;
import org.upkeep.lifetime.Uncertainty;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

/** A bootstrap's findings, for a person and as JSON. */
record UncertaintyView(Uncertainty found, long seed, String objectiveName, double objective) {
  /** More digits than these would be the bootstrap's own noise. */
  private static final int DIGITS = 3;

  List<Block> blocks() {
    String level = Numbers.rounded(100 * found.confidence(), 4) + "%";
    var rows = new ArrayList<List<?>>();
    found
        .decisions()
        .forEach(
            each -> rows.add(row("Best " + words(each.name()), each.recommended(), each.best())));
    rows.add(row(objectiveName, objective, found.cost()));
    var blocks = new ArrayList<Block>();
    blocks.add(
        new Table(
            "How sure the plan is, given the records",
            List.of("", "estimate", level + " from", "to"),
            rows));
    blocks.add(
        new Text(
            "Against the plan that is truly best, this one loses %s on average, and with %s confidence at most %s. From %s with seed %d."
                .formatted(
                    loss(found.excess().mean(), found.relativeExcess().mean()),
                    level,
                    loss(found.excess().upper(), found.relativeExcess().upper()),
                    Numbers.count(found.replicates(), "refit"),
                    seed)));
    caveat(
        found.unsolved(),
        "had no maximum or no plan, and were left out, so the doubt is larger than shown.",
        blocks);
    caveat(
        found.unworkable(),
        "made this plan break a rule, and are left out of its cost and loss.",
        blocks);
    caveat(
        found.unproved(),
        "had a plan that is not proved best, so the loss may be larger than shown.",
        blocks);
    return blocks;
  }

  Map<String, Object> fields() {
    var decisions = new LinkedHashMap<String, Object>();
    found
        .decisions()
        .forEach(each -> decisions.put(each.name(), limits(each.recommended(), each.best())));
    var fields = new LinkedHashMap<String, Object>();
    fields.put("confidence", found.confidence());
    fields.put("seed", seed);
    fields.put("replicates", found.replicates());
    fields.put("unsolved", found.unsolved());
    fields.put("unproved", found.unproved());
    fields.put("unworkable", found.unworkable());
    fields.put("decisions", decisions);
    fields.put("cost", limits(objective, found.cost()));
    fields.put("excess", found.excess());
    if (Double.isFinite(found.relativeExcess().mean())) {
      fields.put("relativeExcess", found.relativeExcess());
    }
    return Map.of("uncertainty", fields);
  }

  private static Map<String, Object> limits(double estimate, Interval interval) {
    var limits = new LinkedHashMap<String, Object>();
    limits.put("estimate", orNever(estimate));
    limits.put("lower", orNever(interval.lower()));
    limits.put("upper", orNever(interval.upper()));
    return limits;
  }

  private static List<?> row(String name, double estimate, Interval interval) {
    return List.of(
        name,
        shown(estimate, interval),
        shown(interval.lower(), interval),
        shown(interval.upper(), interval));
  }

  /** A narrow interval needs more digits to show its width. */
  private static Object shown(double value, Interval interval) {
    double narrowness = Math.abs(value) / (interval.upper() - interval.lower());
    int digits = DIGITS + (narrowness > 1 ? (int) Math.min(3, Math.log10(narrowness) + 0.5) : 0);
    return orNever(
        Double.isFinite(value) ? Double.parseDouble(Numbers.rounded(value, digits)) : value);
  }

  private static Object orNever(double value) {
    return Double.isFinite(value) ? (Object) value : "never";
  }

  private static String loss(double amount, double share) {
    String size = Numbers.amount(Double.parseDouble(Numbers.rounded(amount, 2)));
    return Double.isFinite(share) ? Numbers.rounded(100 * share, 2) + "% (" + size + ")" : size;
  }

  private static void caveat(int count, String text, List<Block> blocks) {
    if (count > 0) {
      blocks.add(new Text(Numbers.grouped(count) + " of the refits " + text));
    }
  }

  private static String words(String name) {
    return name.replaceAll("(?<=[a-z])[A-Z]", " $0").toLowerCase(Locale.ROOT);
  }
}
