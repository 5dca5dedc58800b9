kind: fleet-replacement
name: Five equal clusters, for ever
description: >-
  The example of Keles (2004), The older cluster replacement rule and the parallel replacement
  problem, section 3.1.1, with a true infinite horizon in place of its 100 periods. The starting
  ages are one above the printed ones, which is how its plans reproduce.
horizon: infinite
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
