kind: fleet-replacement
name: Regional haulier, 80 tractor units
description: >-
  Made-up figures, in euros at constant prices, with a period of one year. Running costs jump when
  the warranty ends at age 3 and peak with an overhaul at age 7. An emission standard raises the
  price by 8% from year 4. The asset register beside this file is made up too.
horizon: 15
discountFactor: 0.93
maxAge: 12
fleet: truck-register.csv
purchasePrice: [128000, 129300, 130600, 131900, 143900, 145300, 146700, 148200,
                149700, 151200, 152700, 154200, 155800, 157300, 158900]
fixedCharge: 90000 # tendering, fitting out and driver training
# Fuel, tyres, repairs and downtime.
operatingCost: [46000, 47200, 48800, 53500, 55600, 58400, 61500, 74000, 66500, 70500, 75500, 82000]
salvageValue: [112000, 94000, 78000, 64000, 53000, 43500, 35000, 26000, 24000, 18500, 14000, 10000,
               7000]
