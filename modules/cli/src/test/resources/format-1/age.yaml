kind: age-replacement
lifetime: {distribution: gamma, fitTo: failures.csv}
failureCost: 9
plannedCost: 1
opportunities: {rate: 0.5, acceptProbability: 0.8, cost: 0.5}
replacementAge: never
discountRate: 0.01
onFailure: replace
