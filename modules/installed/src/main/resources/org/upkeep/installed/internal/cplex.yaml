# Written from CPLEX's manual and published logs. It has never been run against CPLEX.
description: CPLEX, by the program cplex (this definition has never been run)
program: cplex
capabilities: [continuous, integers, duals, bounds, starts]
arguments:
  - -c "read model.mps"
  - '"set timelimit {seconds}"'
  - '"set threads {threads}"'
  - '"set randomseed {seed}"'
  - '"set mip tolerances mipgap {gap}" "set mip tolerances absmipgap 0"'
  - '"set mip tolerances integrality 1e-9"'
  - '"set simplex tolerances feasibility 1e-9" "set simplex tolerances optimality 1e-9"'
  - '"read {start} mst"'
  - '"set {name} {value}"'
  - optimize "write solution.sol"
format: cplex
log:
  optimal: ' - (Integer optimal|Optimal)'
  infeasible: ' - (Integer infeasible|Infeasible|Unbounded or infeasible)'
  unbounded: ' - (Integer unbounded|Unbounded)'
  timeLimit: ' - Time limit exceeded'
  nodeLimit: ' - Node limit exceeded'
  otherLimit: ' - (.* limit exceeded|Aborted)'
  bound: 'Current MIP best bound = +(\S+)'
  nodes: '^Solution time .* Nodes = (\d+)'
  iterations: '^Solution time .* Iterations = (\d+)'
parameters:
  rejected: (?i)does not exist|is not unique|invalid value|must be
  withheld: .*cutoff|logfile|output .*
version: {arguments: [-c quit], pattern: 'Interactive Optimizer (\S+)'}
