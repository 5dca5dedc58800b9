kind: mdp
name: Machine with four conditions
description: >-
  When to overhaul or replace a machine that is inspected every period, at the least long-run
  average cost. The figures are those of a common textbook exercise.
states:
  - name: good
    actions:
      - {name: run, cost: 0, next: {minor: 0.875, major: 0.0625, failed: 0.0625}}
  - name: minor
    actions:
      - {name: run, cost: 1000, next: {minor: 0.75, major: 0.125, failed: 0.125}}
      - {name: replace, cost: 6000, next: {good: 1}}
  - name: major
    actions:
      - {name: run, cost: 3000, next: {major: 0.5, failed: 0.5}}
      - {name: overhaul, cost: 4000, next: {minor: 1}}
      - {name: replace, cost: 6000, next: {good: 1}}
  - name: failed
    actions:
      - {name: replace, cost: 6000, next: {good: 1}}
