description: SCIP, by the program scip
program: scip
capabilities: [continuous, integers, duals, bounds, starts]
arguments:
  # SCIP has duals only for a model that it has not changed, and a point that its LP found.
  - -c "set presolving emphasis off" -c "set heuristics emphasis off" {lp}
  - -c "set load settings.txt" -c "read model.mps"
  - -c "read {start}"
  - -c optimize -c "write solution solution.sol"
  - -c "display dualsolution" {lp}
  - -c quit
settings:
  - limits/time = {seconds}
  - limits/gap = {gap}
  - randomization/randomseedshift = {seed}
  - numerics/feastol = 1e-9 {milp}
  - numerics/feastol = 1e-8 {lp}
  - presolving/donotmultaggr = TRUE
  - propagating/maxrounds = 0 {lp}
  - propagating/maxroundsroot = 0 {lp}
  - '{name} = {value}'
format: scip
log:
  optimal: '^SCIP Status .*\[(optimal solution found|gap limit reached)\]'
  infeasible: '^SCIP Status .*\[infeasible'
  unbounded: '^SCIP Status .*\[unbounded\]'
  timeLimit: '^SCIP Status .*\[time limit reached\]'
  nodeLimit: '^SCIP Status .*node limit reached\]'
  otherLimit: '^SCIP Status .*solving was interrupted \[(?!gap limit)'
  bound: '^Dual Bound +: (\S+)'
  nodes: '^Solving Nodes +: (?:\d+ \(total of )?(\d+)'
  progress: '^. *\S+s\| *(?<nodes>\d+) \|.*\| *(?<bound>\S+) *\|[^|]*\|[^|]*\|[^|]*$'
parameters:
  rejected: 'unknown parameter|ERROR: [Ii]nvalid'
  withheld: display/verblevel|numerics/infinity|.*filename|reading/.*|write/.*
  listing: {arguments: ['-c "set save /dev/stdout" -c quit'], pattern: '^(\S+/\S+) = '}
version: {arguments: [--version], pattern: '^SCIP version (\S+)'}
