kind: fleet-replacement
horizon: 2
discountFactor: 0.9
maxAge: 3
fleet: register.csv
purchasePrice: [25, 26]
fixedCharge: 5
operatingCost: [[1, 4, 9], [1, 5, 9]]
salvageValue: [22, 18, 12, 5]
operatingCostPaid: start
demand: [6, 7]
budget: 120
