kind: age-replacement
name: Gamma lifetime, no opportunities
description: >-
  The middle column of table I in Iskandar and Sandoh, An extended opportunity-based age replacement
  policy, RAIRO 34(2), 2000, which gives the age 2.603. Time is in years.
lifetime: {distribution: gamma, shape: 2, scale: 1.5}
failureCost: 4
plannedCost: 1
