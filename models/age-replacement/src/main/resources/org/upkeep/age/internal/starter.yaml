# At what age should a working unit be replaced? Use one unit of time throughout; here, months.
kind: age-replacement
name: pump

# weibull or gamma (shape, scale), lognormal (mu, sigma), exponential (mean), gompertz (shape, rate).
lifetime:
  distribution: weibull
  shape: 2.5
  scale: 60
  # fitTo: failures.csv   # in place of the parameters; columns time, event, entry

failureCost: 9000         # the whole cost of a failure, with the new unit
plannedCost: 2000         # replacing a working unit at the replacement age

# Optional: random chances to replace earlier, such as plant stops.
opportunities:
  rate: 0.15              # how many a month
  acceptProbability: 0.8  # the share that can be used
  cost: 1400              # left out: plannedCost

# Each age is optimised unless it is given.
# opportunityAge: 24
# replacementAge: never   # or a number

# discountRate: 0.005     # continuous, a month
# onFailure: minimal-repair   # pay failureCost, and carry on at the same age
# onFailure: repair-then-replace   # repair at repairCost before repairAge, and replace after it
# repairCost: 3000

# The failures, replacements and cost to expect in each period. ages may name an asset register.
# forecast: {ages: [3, 18, 18, 40], periods: 5, periodLength: 12}
