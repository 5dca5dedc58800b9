kind: lease-maintenance
name: New equipment
description: >-
  The base case of chapter 4 of Jaturonnatee, Optimal preventive maintenance of leased equipment
  (2004), with no penalties. Time is in years.
leaseLength: 5
failures: {distribution: weibull, shape: 2, scale: 1}
repairCost: 100
maintenance: {fixedCost: 100, costPerReduction: 50}
