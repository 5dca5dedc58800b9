kind: component-replacement
name: CPU and GPU
description: >-
  A desktop with only a CPU and a GPU, whose whole policy fits a small grid. Prices (dollars),
  decay rates (a half-year) and CO2 (kg) are from Paspalas, Optimal upgrade planning, Erasmus
  University Rotterdam, 2024.
wearLimit: 6
stepRatio: 0.8
components:
  - {name: CPU, price: 70, decayRate: 0.05, co2: 71.7}
  - {name: GPU, price: 170, decayRate: 0.18, co2: 35.85}
bundleFactor: {full: 0.9}
