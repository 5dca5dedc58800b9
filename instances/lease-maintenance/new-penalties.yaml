kind: lease-maintenance
name: New equipment, both penalties
description: >-
  From chapter 4 of Jaturonnatee, Optimal preventive maintenance of leased equipment (2004): a
  penalty for each failure, and another for repairs that take over two days. Time is in years.
leaseLength: 5
failures: {distribution: weibull, shape: 2, scale: 1}
repairCost: 100
failurePenalty: 200
lateRepair:
  limit: 2
  penaltyRate: 300
  repairTime: {distribution: weibull, shape: 0.5, scale: 0.5}
maintenance: {fixedCost: 100, costPerReduction: 50}
