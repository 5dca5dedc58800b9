kind: age-replacement
name: The best replacement age, with opportunities from 1 year
description: One point of figure 2 in Iskandar and Sandoh, RAIRO 34(2), 2000.
lifetime: {distribution: gamma, shape: 2, scale: 1.5}
failureCost: 3.5
plannedCost: 1
opportunities: {rate: 4, acceptProbability: 0.2}
opportunityAge: 1
