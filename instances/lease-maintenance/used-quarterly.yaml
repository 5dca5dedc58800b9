kind: lease-maintenance
name: Used equipment, quarterly visits
description: >-
  The shape of 3 in table 5.4 of Jaturonnatee, Optimal preventive maintenance of leased equipment
  (2004), with visits held to quarters of a year. Every formulation is exact here.
leaseLength: 5
age: 5
failures: {distribution: weibull, shape: 3, scale: 1}
repairCost: 100
maintenance: {fixedCost: 100, costPerReduction: 50}
timeStep: 0.25
upgrade:
  costScale: 10
  costRate: 0.01
  levels: [0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5]
