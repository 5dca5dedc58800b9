kind: mdp
name: Press, from a table
description: >-
  When to service a press, for the greatest discounted earnings. A week in which it breaks down earns
  less, so a reward differs by the next state. The figures are made up.
discountFactor: 0.99
states: press.csv
