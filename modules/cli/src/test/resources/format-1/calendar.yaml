kind: component-replacement
wearLimit: 6
stepRatio: 0.8
components: [{name: A, price: 70, decayRate: 0.05}, {name: B, price: 30, decayRate: 0.13}]
rule: {name: common-cycle, basePeriod: 4, cycleLength: 20}
