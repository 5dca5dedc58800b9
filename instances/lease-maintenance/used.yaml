kind: lease-maintenance
name: Used equipment, ten upgrade levels
description: >-
  Tables 5.1 and 5.2 of Jaturonnatee, Optimal preventive maintenance of leased equipment (2004).
  Time is in years.
leaseLength: 5
age: 5
failures: {distribution: weibull, shape: 2, scale: 1}
repairCost: 100
maintenance: {fixedCost: 100, costPerReduction: 50}
upgrade:
  costScale: 10
  costRate: 0.01
  levels: [0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5]
