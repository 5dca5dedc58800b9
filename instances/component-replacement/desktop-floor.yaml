kind: component-replacement
name: Desktop, above a performance floor
description: >-
  The desktop with a made-up floor on its performance, and made-up weights. Prices (dollars),
  decay rates (a half-year) and CO2 (kg) are from Paspalas, Optimal upgrade planning, Erasmus
  University Rotterdam, 2024.
wearLimit: 6
stepRatio: 0.8
components:
  - {name: CPU, price: 70, decayRate: 0.05, co2: 71.7, weight: 0.25}
  - {name: HDD, price: 30, decayRate: 0.13, co2: 14.34, weight: 0.25}
  - {name: GPU, price: 170, decayRate: 0.18, co2: 35.85, weight: 0.5}
bundleFactor: {partial: 0.9, full: 0.8}
minPerformance: 0.62
