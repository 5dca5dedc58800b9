kind: component-replacement
name: Two pumps out of three
description: >-
  Three pumps that wear by jumps, of which two must work. A failed one may wait for the next visit.
  The figures are made up.
wearLimit: 6
needed: 2
downtimeCost: 9000
mayStayAtLimit: true
setupCost: 2000
components:
  - {name: north, price: 800, limitCost: 200, wearSteps: [0.8, 0.1, 0.05, 0.05]}
  - {name: south, price: 800, limitCost: 200, wearSteps: [0.75, 0.15, 0.05, 0.05]}
  - {name: spare, price: 500, limitCost: 100, wearProbability: [0.2, 0.2, 0.3, 0.4, 0.5]}
