kind: performance-upgrade
horizon: 6
timeStep: 1
minPerformance: 60
priceDecline: 0.3
aggregate: average
setupCost: 5
systems:
  - name: s
    price: 500
    initialPerformance: 100
    components: [{name: A, decayRate: 0.5, price: 60, weight: 2}, {name: B, decayRate: 0.1, minPerformance: 62}]
