kind: performance-upgrade
name: Medium computer, by quarters
description: >-
  Tables 1 to 3 of Ramjiawan, Modeling and optimization of maintenance policies for computers
  (2011), in years and euros. The medium computer on a quarterly grid, which is ours.
horizon: 10
timeStep: 0.25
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
