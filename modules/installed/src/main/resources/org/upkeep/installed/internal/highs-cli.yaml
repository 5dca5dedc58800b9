description: HiGHS, by the program highs
program: highs
capabilities: [continuous, integers, duals, bounds]
arguments:
  - --options_file settings.txt --solution_file solution.sol
  - --read_solution_file {start}
  - model.mps
settings:
  - time_limit = {seconds}
  - threads = {threads}
  - random_seed = {seed}
  - mip_rel_gap = {gap}
  - mip_abs_gap = 0
  - mip_feasibility_tolerance = 1e-9
  - primal_feasibility_tolerance = 1e-9
  - dual_feasibility_tolerance = 1e-9
  - '{name} = {value}'
format: highs
log:
  optimal: '^(Model status +:|  Status) +Optimal'
  infeasible: '^(Model status +:|  Status) +(Infeasible|Primal infeasible)'
  unbounded: '^(Model status +:|  Status) +Unbounded'
  timeLimit: '^(Model status +:|  Status) +Time limit reached|Parser reached timeout'
  otherLimit: '^(Model status +:|  Status) +(Iteration|Solution|Memory) limit reached|Interrupted by|(Bound on|Target for) objective reached'
  bound: '^  Dual bound +(\S+)'
version: {arguments: [--version], pattern: 'HiGHS version (\S+)'}
