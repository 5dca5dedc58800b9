description: HiGHS, by the program highs
program: highs
capabilities: [continuous, integers, duals, bounds, starts]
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
  nodes: '^  Nodes +(\d+)'
  iterations: '^  LP iterations +(\d+)|^Simplex +iterations: (\d+)'
  progress: '^ . +(?<nodes>\d+) +\S+ +\S+ +\S+% +(?<bound>\S+) '
parameters:
  rejected: '^ERROR: .*option'
  withheld: objective_bound|solve_relaxation|infinite_.*|.*_matrix_value|.*_file|write_.*|output_flag|log_to_console
  names: [presolve, solver, parallel, run_crossover, simplex_strategy, simplex_scale_strategy,
    simplex_iteration_limit, simplex_dual_edge_weight_strategy, ipm_iteration_limit, ipm_optimality_tolerance,
    primal_feasibility_tolerance, dual_feasibility_tolerance, mip_feasibility_tolerance, mip_rel_gap, mip_abs_gap,
    mip_max_nodes, mip_max_leaves, mip_max_stall_nodes, mip_max_improving_sols, mip_detect_symmetry,
    mip_allow_restart, mip_heuristic_effort, mip_pscost_minreliable, mip_lp_age_limit, mip_pool_soft_limit,
    random_seed, threads, time_limit]
version: {arguments: [--version], pattern: 'HiGHS version (\S+)'}
