kind: overhaul
crewHours: 40
machines: # risk is the expected cost of failures if the machine is not overhauled
  - {name: press, hours: 30, cost: 1000, risk: 4000}
  - {name: lathe, hours: 20, cost: 500, risk: 2300}
  - {name: pump, hours: 20, cost: 400, risk: 2000}
