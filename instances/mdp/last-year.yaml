kind: mdp
name: A pump's last year
description: >-
  Twelve months before a plant closes, service pays at first and not near the end. The figures are
  made up.
horizon: 12
states:
  - name: sound
    actions:
      - {name: run, cost: 0, next: {sound: 0.8, worn: 0.15, broken: 0.05}}
  - name: worn
    actions:
      - {name: run, cost: 20, next: {worn: 0.7, broken: 0.3}}
      - {name: service, cost: 150, next: {sound: 0.9, worn: 0.1}}
  - name: broken
    actions:
      - {name: hire, cost: 120, next: {broken: 1}}
      - {name: replace, cost: 400, next: {sound: 1}}
