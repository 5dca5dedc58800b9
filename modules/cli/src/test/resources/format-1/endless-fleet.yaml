kind: fleet-replacement
horizon: infinite
discountFactor: 0.9
maxAge: 3
fleet: [{age: 1, count: 4}, {age: 3, count: 2}]
purchasePrice: 25
fixedCharge: 5
operatingCost: [1, 4, 9]
salvageValue: [22, 18, 12, 5]
