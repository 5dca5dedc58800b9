kind: performance-upgrade
name: Low-end computer
description: >-
  Tables 1 to 3 of Ramjiawan, Modeling and optimization of maintenance policies for computers
  (2011), in years and euros. The low-end computer alone, at its base settings.
horizon: 10
timeStep: 0.01
minPerformance: 40
priceDecline: 0.1
systems:
  - name: low
    price: 700
    initialPerformance: 60
    components:
      - {name: CPU, decayRate: 0.65, price: 120}
      - {name: GPU, decayRate: 0.45, price: 115}
      - {name: HDD, decayRate: 0.43, price: 40}
      - {name: rest, decayRate: 0.01}
