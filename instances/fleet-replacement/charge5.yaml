kind: fleet-replacement
name: Five equal clusters, fixed charge 5
description: >-
  From Keles (2004), The older cluster replacement rule and the parallel replacement problem,
  section 3.1.1 and table 3.1. The starting ages are one above the printed ones, which is how its
  plans reproduce.
horizon: 100
discountFactor: 0.91
maxAge: 6
purchasePrice: 25
fixedCharge: 5
operatingCost: [0, 5, 5, 6, 6, 7]
salvageValue: [25, 20, 19, 19, 14, 14, 10]
fleet:
  - {age: 2, count: 10}
  - {age: 3, count: 10}
  - {age: 4, count: 10}
  - {age: 5, count: 10}
  - {age: 6, count: 10}
