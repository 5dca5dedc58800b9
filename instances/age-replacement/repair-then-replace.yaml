kind: age-replacement
name: A gearbox that is repaired while it is young
description: Made-up figures, in months.
lifetime: {distribution: weibull, shape: 3, scale: 60}
onFailure: repair-then-replace
repairCost: 6000
failureCost: 12000
plannedCost: 9000
