kind: mdp
start: worn
horizon: 2
discountFactor: 0.9
states:
  - {name: sound, actions: [{name: run, cost: 0, next: {sound: 0.9, worn: 0.1}}]}
  - {name: worn, actions: [{name: run, cost: 5, next: {worn: 1}}, {name: repair, cost: 7, next: {sound: 1}}]}
