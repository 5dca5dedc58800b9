kind: mdp
name: Forest
description: >-
  When to cut a stand that may burn down. The figures are pymdptoolbox's forest example, with its
  rewards as negative costs.
discountFactor: 0.9
states:
  - name: young
    actions:
      - {name: wait, cost: 0, next: {young: 0.1, grown: 0.9}}
      - {name: cut, cost: 0, next: {young: 1}}
  - name: grown
    actions:
      - {name: wait, cost: 0, next: {young: 0.1, old: 0.9}}
      - {name: cut, cost: -1, next: {young: 1}}
  - name: old
    actions:
      - {name: wait, cost: -4, next: {young: 0.1, old: 0.9}}
      - {name: cut, cost: -2, next: {young: 1}}
