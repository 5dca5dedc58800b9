# Which types of asset should be bought, and when, under one budget and a cap on emissions?
kind: mixed-fleet
name: Delivery vans

horizon: 8             # periods to plan; the fleet is sold at the end
firstYear: 2027        # leave it out to number the periods from 0
discountFactor: 0.95   # what money one period later is worth

types:
  - name: diesel
    duty: van              # types with one duty can stand in for each other
    maxAge: 5              # one of this age must be sold
    purchasePrice: 32000   # a number, or a list by period; leave it out if no longer sold
    operatingCost: [6500, 7100, 8200, 9900, 12200]             # ages 0 to maxAge - 1
    salvageValue: [29000, 23000, 18000, 14000, 10500, 7500]    # ages 0 to maxAge
    emissions: 6           # tonnes for each asset and period: a number, or a list by age
  - name: electric
    duty: van
    maxAge: 6
    purchasePrice: 51000
    entryCost: 25000       # once, with the first purchase: chargers, tools, training
    operatingCost: [3400, 3700, 4200, 4900, 5900, 7200]
    salvageValue: [45000, 34000, 26000, 20000, 15000, 11000, 8000]
    emissions: 1
    # capacity: 0.9        # the demand that one meets (default 1): a number, or a list by age
    # fixedCharge: 2000    # for a period in which this type is bought
    # maxPurchases: 5      # by period; 0 where it is not on sale

# What you own today. Or give an asset register with a type column: fleet: register.csv
fleet:
  - {type: diesel, age: 1, count: 4}
  - {type: diesel, age: 4, count: 6}

# Each of these is a number, or a list by period.
fixedCharge: 3000      # for a period with any purchase
budget: 260000         # the most to spend on new assets in a period
co2Cap: [60, 60, 50, 50, 40, 30, 20, 10]
# co2Price: 80         # for each tonne
# demand: {van: 12}    # the least capacity of each duty; else its starting count
