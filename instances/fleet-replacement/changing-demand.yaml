kind: fleet-replacement
name: Changing demand
description: >-
  The costs of Keles (2004), The older cluster replacement rule and the parallel replacement
  problem, table 3.1, with a made-up demand and fixed charge.
horizon: 12
discountFactor: 0.91
maxAge: 6
purchasePrice: 25
fixedCharge: 40
operatingCost: [0, 5, 5, 6, 6, 7]
salvageValue: [25, 20, 19, 19, 14, 14, 10]
fleet:
  - {age: 2, count: 10}
  - {age: 3, count: 10}
  - {age: 4, count: 10}
  - {age: 5, count: 10}
  - {age: 6, count: 10}
demand: [50, 50, 55, 62, 62, 45, 40, 58, 70, 70, 66, 60]
