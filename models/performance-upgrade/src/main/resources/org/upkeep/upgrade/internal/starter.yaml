# Which system to buy, and when to upgrade or replace it, to keep a performance floor.
kind: performance-upgrade
name: My workstation

horizon: 6            # in any unit of time; here, years
timeStep: 0.25        # floors hold, and actions are taken, at multiples of this
minPerformance: 50    # the floor under the system's performance
priceDecline: 0.1     # at time t a whole system costs price / (1 + priceDecline)^t
setupCost: 0          # added to each action, but not to the first purchase
aggregate: average    # of the components' performances, by weight; or minimum

systems:              # one is bought at time 0
  - name: standard
    price: 900
    initialPerformance: 80
    components:       # each performs at initialPerformance * e^(-decayRate * age)
      - {name: processor, decayRate: 0.5, price: 180, minPerformance: 20}   # a floor of its own
      - {name: storage, decayRate: 0.3, price: 60, weight: 2}               # counts twice
      - {name: chassis, decayRate: 0.03}           # no price: replaced only with the system
  - name: premium
    price: 1300
    initialPerformance: 100
    components:
      - {name: processor, decayRate: 0.45, price: 240, minPerformance: 20}
      - {name: storage, decayRate: 0.25, price: 90, weight: 2}
      - {name: chassis, decayRate: 0.02}

# To follow a simple rule in place of the optimum, use one of these:
# rule: {name: life-per-cost}
# rule: {name: performance-per-cost}
# rule: {name: cycle, actions: [[processor, storage], system]}
