kind: lease-maintenance
leaseLength: 2
age: 3
failures: {distribution: weibull, shape: 2, scale: 1}
repairCost: 100
failurePenalty: 20
lateRepair: {limit: 2, penaltyRate: 30, repairTime: {distribution: lognormal, mu: 0, sigma: 1}}
maintenance: {fixedCost: 100, costPerReduction: 50}
upgrade: {costScale: 2, costRate: 0.01, levels: [1, 2]}
timeStep: 0.25
