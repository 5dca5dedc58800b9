# Leased equipment: how far to upgrade it first, and when to maintain it.
# Use one unit of time throughout; here it is the year.
kind: lease-maintenance
name: My lease

leaseLength: 5
age: 4                  # before any upgrade; left out: new
# Failures come at this distribution's hazard rate: weibull, gamma, lognormal, exponential or
# gompertz. In place of its parameters, `fitTo: failures.csv` fits them to records.
failures: {distribution: weibull, shape: 2.5, scale: 2}

repairCost: 400         # for each failure
failurePenalty: 150     # paid to the lessee for each failure
# failureAllowance: 3   # no penalty on this many failures
lateRepair:             # a penalty for the time by which a repair overruns, here in days
  limit: 2
  penaltyRate: 300
  repairTime: {distribution: lognormal, mu: 0, sigma: 0.8}

maintenance:            # left out: no maintenance
  fixedCost: 250        # for each visit
  costPerReduction: 120 # for each unit by which a visit lowers the failure rate
# timeStep: 0.25        # visits only at multiples of this
# rule: {name: periodic}   # visits at one interval, in place of the optimum

upgrade:                # left out: no upgrade
  # Taking x off the age costs costScale * x / (1 - exp(-costRate * (age - x))).
  costScale: 200
  costRate: 0.1
  levels: [1, 2, 3]     # the allowed x, besides 0; left out: any
  # In place of levels: `fractions: [0.25, 0.5]` of the age, or one fixed `amount: 2`.
