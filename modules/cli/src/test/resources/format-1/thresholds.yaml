kind: component-replacement
wearLimit: 3
components: [{name: A, price: 70, wearProbability: 0.3}, {name: B, price: 30, wearProbability: 0.6}]
setupCost: 80
discountFactor: 0.9
rule: {name: thresholds}
