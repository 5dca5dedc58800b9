kind: performance-upgrade
name: Three computers, as good as their weakest parts
description: >-
  Tables 1 to 3 of Ramjiawan, Modeling and optimization of maintenance policies for computers
  (2011), in years and euros. Performance is that of the weakest component, as its discussion
  proposes.
horizon: 10
timeStep: 0.01
minPerformance: 40
priceDecline: 0.1
aggregate: minimum
systems:
  - name: low
    price: 700
    initialPerformance: 60
    components:
      - {name: CPU, decayRate: 0.65, price: 120}
      - {name: GPU, decayRate: 0.45, price: 115}
      - {name: HDD, decayRate: 0.43, price: 40}
      - {name: rest, decayRate: 0.01}
  - name: medium
    price: 1095
    initialPerformance: 80
    components:
      - {name: CPU, decayRate: 0.72, price: 170}
      - {name: GPU, decayRate: 0.45, price: 155}
      - {name: HDD, decayRate: 0.14, price: 55}
      - {name: rest, decayRate: 0.02}
  - name: high
    price: 1500
    initialPerformance: 100
    components:
      - {name: CPU, decayRate: 0.65, price: 240}
      - {name: GPU, decayRate: 0.67, price: 200}
      - {name: HDD, decayRate: 0.44, price: 90}
      - {name: rest, decayRate: 0.03}
