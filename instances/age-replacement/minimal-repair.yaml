kind: age-replacement
name: A compressor that is repaired until it is replaced
description: Made-up figures, in running hours.
lifetime: {distribution: weibull, shape: 2.2, scale: 14000}
failureCost: 3500
plannedCost: 24000
onFailure: minimal-repair
