kind: age-replacement
name: A gearbox that is cheaper to change at a plant stop
description: Made-up figures, in months. Both ages are free, and money is discounted.
lifetime: {distribution: weibull, shape: 3, scale: 60}
failureCost: 42000
plannedCost: 9000
opportunities: {rate: 0.12, acceptProbability: 0.75, cost: 6500}
discountRate: 0.005
