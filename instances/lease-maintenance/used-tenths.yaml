kind: lease-maintenance
name: Used equipment, upgraded by tenths of its age
description: >-
  Table 5.3 of Jaturonnatee, Optimal preventive maintenance of leased equipment (2004), whose
  upgrade levels follow the age. Time is in years.
leaseLength: 5
age: 5
failures: {distribution: weibull, shape: 2, scale: 1}
repairCost: 100
maintenance: {fixedCost: 100, costPerReduction: 50}
upgrade:
  costScale: 10
  costRate: 0.01
  fractions: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
