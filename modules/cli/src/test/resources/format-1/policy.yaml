formatVersion: 1
kind: component-replacement
name: Every field of a policy
description: A cap that makes the policy randomise.
wearLimit: 3
stepRatio: 0.8
components:
  - {name: A, price: 70, decayRate: 0.05, co2: 70, limitCost: 60, weight: 2}
  - {name: B, price: 30, decayRate: 0.13, wearProbability: 0.6, wearLimit: 2, operatingCost: [0, 3], co2: 10}
bundleFactor: {partial: 0.9, full: 0.7}
setupCost: 40
dependence: nested
replace: anytime
minPerformance: 0.5
co2Price: 0.1
co2Cap: 13
