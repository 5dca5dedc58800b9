kind: mdp
name: A retrofit that cannot be undone
description: >-
  A choice between closed classes: a sure running cost of 5, or an even chance of 1 or 7. The
  figures are made up.
states:
  - name: undecided
    actions:
      - {name: keep, cost: 0, next: {original: 1}}
      - {name: retrofit, cost: 0, next: {improved: 0.5, spoilt: 0.5}}
  - name: original
    actions:
      - {name: run, cost: 5, next: {original: 1}}
  - name: improved
    actions:
      - {name: run, cost: 1, next: {improved: 1}}
  - name: spoilt
    actions:
      - {name: run, cost: 7, next: {spoilt: 1}}
