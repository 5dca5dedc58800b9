kind: age-replacement
name: Ten years' budget for forty pumps
description: Made-up figures and a made-up register, in years.
lifetime: {distribution: weibull, shape: 3, scale: 12}
failureCost: 42000
plannedCost: 9000
forecast: {ages: pumps.csv, periods: 10, periodLength: 1}
