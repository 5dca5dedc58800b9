# Which components to replace together, as they wear at random.
kind: component-replacement
name: my-machine

# Each component starts at wear level 1, and must be replaced at this level.
wearLimit: 6

components:
  - name: pump
    price: 400
    wearProbability: 0.3     # the chance of rising one level in a period
    limitCost: 150           # added when it is replaced at its limit
  - name: filter
    price: 60
    wearProbability: 0.7
    wearLimit: 4             # its own limit
    operatingCost: [0, 0, 5, 20]   # a period at levels 0 to 3, after the decision
    # co2: 12                # emitted at each replacement
    # decayRate: 0.1         # in place of wearProbability; needs stepRatio
    # weight: 1              # in the mean performance
    # In place of one wearProbability, a component may have one of these:
    # wearProbability: [0.5, 0.7, 0.9]   # by level, below its limit
    # wearSteps: [0.6, 0.3, 0.1]         # the chances of rising 0, 1, 2, ... levels
    # wearMatrix: wear.csv               # from each level to each level
    # lifetime: {distribution: weibull, fitTo: failures.csv}   # needs periodLength

setupCost: 80                # in any period with a replacement
bundleFactor:                # multiplies the summed prices
  partial: 0.95              # two or more, but not all
  full: 0.9                  # all

# downtimeCost: 500          # in a period that starts with the system down
# needed: 1                  # components below their limits keep it up; the default is all
# mayStayAtLimit: true       # a worn-out component may wait
# wearsWhenNew: true         # a component may wear in the period of its replacement
# periodLength: 3            # in the unit of the lifetimes
# stepRatio: 0.8             # performance kept in one level of wear
# dependence: nested         # one shared draw a period; the default is independent
# replace: at-limit          # never early; or at-limit-or-all; the default is anytime
# minPerformance: 0.6        # a floor after each decision; needs decay rates
# co2Price: 0.1
# co2Cap: 3                  # on the long-run mean a period
# discountFactor: 0.95       # minimise discounted cost, not the long-run average
# rule: {name: thresholds}   # a simple policy; or power-of-two, or common-cycle
