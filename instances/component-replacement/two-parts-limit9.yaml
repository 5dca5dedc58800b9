kind: component-replacement
name: CPU and GPU, with nine levels of wear
description: >-
  CPU and GPU with nine levels of wear. The thesis prints 17.64 for this. Prices (dollars), decay
  rates (a half-year) and CO2 (kg) are from Paspalas, Optimal upgrade planning, Erasmus University
  Rotterdam, 2024.
wearLimit: 9
stepRatio: 0.8
components:
  - {name: CPU, price: 70, decayRate: 0.05, co2: 71.7}
  - {name: GPU, price: 170, decayRate: 0.18, co2: 35.85}
bundleFactor: {full: 0.9}
