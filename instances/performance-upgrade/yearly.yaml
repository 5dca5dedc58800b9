kind: performance-upgrade
name: Medium computer, by years
description: >-
  Tables 1 to 3 of Ramjiawan, Modeling and optimization of maintenance policies for computers
  (2011), in years and euros. The medium computer on a yearly grid, which is ours, and is coarse
  enough for the MILP to prove the optimum.
horizon: 10
timeStep: 1
minPerformance: 40
priceDecline: 0.1
systems:
  - name: medium
    price: 1095
    initialPerformance: 80
    components:
      - {name: CPU, decayRate: 0.72, price: 170}
      - {name: GPU, decayRate: 0.45, price: 155}
      - {name: HDD, decayRate: 0.14, price: 55}
      - {name: rest, decayRate: 0.02}
