kind: lease-maintenance
name: A failure rate that peaks
description: >-
  A lognormal hazard rises and then falls within the lease, so the visits come early. The figures
  are made up, and time is in months.
leaseLength: 60
failures: {distribution: lognormal, mu: 2.5, sigma: 0.4}
repairCost: 900
maintenance: {fixedCost: 150, costPerReduction: 2000}
