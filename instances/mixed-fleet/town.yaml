# A town's 200 cars, vans and refuse trucks. Every figure here and in the two tables is made up.
kind: mixed-fleet
name: A town's fleet (made-up figures)

horizon: 8
firstYear: 2027
discountFactor: 0.96
fleet: town-register.csv

fixedCharge: 15000     # running a tender
budget: 6000000
co2Cap: [2000, 2000, 2000, 2000, 1500, 1500, 1500, 1200]

types:
  - name: petrol-car
    duty: car
    maxAge: 7
    purchasePrice: 24000
    emissions: 2.5
    operatingCost: [3600, 4000, 4400, 4900, 5500, 6100, 6700]
    salvageValue: [20400, 16300, 13100, 10400, 8400, 6700, 5300, 4300]
  - name: electric-car
    duty: car
    maxAge: 8
    purchasePrice: 37000
    entryCost: 60000     # chargers
    emissions: 0.5
    operatingCost: [2100, 2300, 2600, 2900, 3200, 3500, 3900, 4400]
    salvageValue: [31400, 25200, 20100, 16100, 12900, 10300, 8200, 6600, 5300]
  - name: diesel-van
    duty: van
    maxAge: 8
    purchasePrice: 38000
    emissions: 6
    operatingCost: [6400, 7100, 7900, 8800, 9700, 10800, 12000, 13300]
    salvageValue: [32300, 25800, 20700, 16500, 13200, 10600, 8500, 6800, 5400]
  - name: electric-van
    duty: van
    maxAge: 8
    purchasePrice: 68000
    entryCost: 150000
    emissions: 1
    operatingCost: [3800, 4200, 4600, 5100, 5600, 6100, 6700, 7400]
    salvageValue: [57800, 46200, 37000, 29600, 23700, 18900, 15200, 12100, 9700]
  - name: diesel-truck
    duty: truck
    maxAge: 8
    purchasePrice: 240000
    emissions: 38
    operatingCost: {file: town-costs.csv, where: {type: diesel-truck}}
    salvageValue: {file: town-costs.csv, where: {type: diesel-truck}}
  - name: electric-truck
    duty: truck
    maxAge: 9
    purchasePrice: 480000
    entryCost: 400000
    maxPurchases: [0, 0, 6, 6, 10, 10, 10, 10]
    emissions: 7
    operatingCost: {file: town-costs.csv, where: {type: electric-truck}}
    salvageValue: {file: town-costs.csv, where: {type: electric-truck}}
