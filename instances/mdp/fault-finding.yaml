kind: mdp
name: Fault finding
description: >-
  The cheapest way to get a stopped conveyor running again, at the least expected total cost. The
  figures are made up.
discountFactor: 1
states:
  - name: stopped
    actions:
      - {name: diagnose, cost: 120, next: {sensor: 2/3, motor: 1/3}}
      - {name: swap both, cost: 1100, next: {running: 1}}
  - name: sensor
    actions:
      - {name: realign, cost: 40, next: {running: 0.3, sensor: 0.7}}
      - {name: swap, cost: 180, next: {running: 1}}
  - name: motor
    actions:
      - {name: rewind, cost: 600, next: {running: 0.6, motor: 0.4}}
      - {name: swap, cost: 950, next: {running: 1}}
  - name: running
    actions:
      - {name: stay, cost: 0, next: {running: 1}}
