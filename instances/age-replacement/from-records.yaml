kind: age-replacement
name: Pump seals, from failure records to a policy
description: >-
  Made-up costs and records, in months. The 120 records were drawn from a Weibull distribution with
  shape 2.8 and scale 48; some units were already in service when the log began, and some still run.
lifetime: {distribution: weibull, fitTo: seal-failures.csv}
failureCost: 5200
plannedCost: 900
