kind: performance-upgrade
name: High-end computer at a floor of 70
description: >-
  Tables 1 to 3 of Ramjiawan, Modeling and optimization of maintenance policies for computers
  (2011), in years and euros. The high-end computer alone, at a floor where the life-per-cost rule
  (5800) misses the optimum.
horizon: 10
timeStep: 0.01
minPerformance: 70
priceDecline: 0.1
systems:
  - name: high
    price: 1500
    initialPerformance: 100
    components:
      - {name: CPU, decayRate: 0.65, price: 240}
      - {name: GPU, decayRate: 0.67, price: 200}
      - {name: HDD, decayRate: 0.44, price: 90}
      - {name: rest, decayRate: 0.03}
