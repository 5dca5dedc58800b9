# Any finite Markov decision process: which action to take in each state.
kind: mdp
name: My pump

# With neither of the next two, the long-run average cost a period is minimised.
# discountFactor: 0.95   # for one period; 1 is the total cost until a state that is absorbing and free
# horizon: 12            # periods; the policy may then differ from one to the next
# start: sound           # left out: the first state

# Or name a table with the columns state, action, next, probability and cost: `states: moves.csv`
states:
  - name: sound
    actions:
      # A cost is paid at the period's start. To maximise, write `reward` in every action.
      # `next` gives the probability of each state in the next period, as 0.25 or 1/4, and sums to 1.
      - {name: run, cost: 0, next: {sound: 0.8, worn: 0.15, broken: 0.05}}
  - name: worn
    actions:
      - {name: run, cost: 20, next: {worn: 0.6, broken: 0.4}}
      - {name: service, cost: 90, next: {sound: 0.9, worn: 0.1}}
  - name: broken
    actions:
      - {name: replace, cost: 400, next: {sound: 1}}
