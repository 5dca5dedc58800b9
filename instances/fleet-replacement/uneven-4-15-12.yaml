kind: fleet-replacement
name: Clusters of 4, 15 and 12
description: >-
  From Keles (2004), The older cluster replacement rule and the parallel replacement problem,
  section 3.1.2, second example. The starting ages are one above the printed ones, which is how
  its plans reproduce.
horizon: 100
discountFactor: 0.91
maxAge: 6
purchasePrice: 30
fixedCharge: 20
operatingCost: [0, 5, 5, 6, 6, 7]
salvageValue: [30, 20, 19, 19, 14, 14, 10]
fleet:
  - {age: 2, count: 4}
  - {age: 5, count: 15}
  - {age: 6, count: 12}
