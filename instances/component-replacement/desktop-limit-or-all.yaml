kind: component-replacement
name: Desktop computer, one part at its limit or all together
description: >-
  Nine levels of wear and deep discounts, as in figure 4.12 of Paspalas, Optimal upgrade planning,
  Erasmus University Rotterdam, 2024. Everything is replaced in 7.66% of periods; it prints 7.6%.
wearLimit: 9
stepRatio: 0.8
replace: at-limit-or-all
components:
  - {name: CPU, price: 70, decayRate: 0.05, co2: 71.7}
  - {name: HDD, price: 30, decayRate: 0.13, co2: 14.34}
  - {name: GPU, price: 170, decayRate: 0.18, co2: 35.85}
bundleFactor: {partial: 0.8, full: 0.7}
