kind: fleet-replacement
name: Clusters of 1, 15 and 15
description: >-
  From Keles (2004), The older cluster replacement rule and the parallel replacement problem,
  section 3.1.2, first example, with starting ages one above the printed ones. The plan that it
  describes, one cluster from the second period, is not the optimum of these figures.
horizon: 100
discountFactor: 0.91
maxAge: 6
purchasePrice: 30
fixedCharge: 20
operatingCost: [0, 5, 5, 6, 6, 7]
salvageValue: [30, 20, 19, 19, 14, 14, 10]
fleet:
  - {age: 2, count: 1}
  - {age: 4, count: 15}
  - {age: 5, count: 15}
