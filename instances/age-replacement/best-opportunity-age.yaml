kind: age-replacement
name: The best opportunity age, with replacement at 4 years
description: One point of figure 1 in Iskandar and Sandoh, RAIRO 34(2), 2000.
lifetime: {distribution: gamma, shape: 2, scale: 1.5}
failureCost: 4
plannedCost: 1
opportunities: {rate: 5, acceptProbability: 0.5}
replacementAge: 4
