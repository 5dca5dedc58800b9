kind: lease-maintenance
name: Used equipment, any upgrade
description: >-
  The base case of chapter 5 of Jaturonnatee, Optimal preventive maintenance of leased equipment
  (2004), without its ten levels, which miss the optimum. Time is in years.
leaseLength: 5
age: 5
failures: {distribution: weibull, shape: 2, scale: 1}
repairCost: 100
maintenance: {fixedCost: 100, costPerReduction: 50}
upgrade: {costScale: 10, costRate: 0.01}
