# When should the assets of a fleet be replaced, if each order carries a fixed charge?
kind: fleet-replacement
name: Delivery vans

horizon: 10            # periods to plan, or "infinite"; the fleet is sold at the end
discountFactor: 0.93   # what money one period later is worth
maxAge: 6              # an asset of this age must be sold

# What you own today. Or give a CSV asset register with an age column: fleet: register.csv
fleet:
  - {age: 1, count: 8}
  - {age: 3, count: 12}
  - {age: 5, count: 5}

purchasePrice: 32000   # for each asset: a number, or a list by period
fixedCharge: 15000     # for any period with a purchase: a number, or a list by period

# By age, or such a list for each period (salvageValue: for each of the times 0 to horizon).
operatingCost: [2500, 3100, 4200, 5900, 8200, 11000]             # ages 0 to maxAge - 1
salvageValue: [29000, 24000, 19000, 15000, 11500, 8500, 6000]    # ages 0 to maxAge

# firstYear: 2027            # shows the periods as years
# operatingCostPaid: start   # the default is the period's end
# demand: [25, 25, 28, 28, 30, 30, 30, 26, 26, 26]   # operate at least this many; else the size is kept
# budget: 450000             # the most to spend on an order in a period: a number, or a list
