package org.upkeep.component;

import org.upkeep.component.internal.plan.PlanCodec;
import org.upkeep.fields.StoredBy;

/**
 * When to replace what: a {@link Policy} for the optimum, a {@link ThresholdPlan} for the rule
 * {@code thresholds}, and a {@link CalendarPlan} for the other rules.
 */
@StoredBy(PlanCodec.class)
public sealed interface ReplacementPlan permits Policy, ThresholdPlan, CalendarPlan {}
