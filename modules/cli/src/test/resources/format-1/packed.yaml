kind: component-replacement
wearLimit: 7
components: [{name: A, price: 70, wearProbability: 0.3}, {name: B, price: 30, wearProbability: 0.6}, {name: C, price: 50, wearProbability: 0.5}, {name: D, price: 20, wearProbability: 0.4}, {name: E, price: 90, wearProbability: 0.7}, {name: F, price: 60, wearProbability: 0.2}]
replace: at-limit
