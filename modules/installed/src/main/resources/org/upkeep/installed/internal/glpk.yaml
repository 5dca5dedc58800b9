description: simplex, and branch and cut (GNU), by the program glpsol
program: glpsol
capabilities: [continuous, integers, duals, bounds, starts]
arguments:
  - --freemps model.mps -w solution.sol
  - --tmlim {whole-seconds}
  - --mipgap {gap}
  - --use {start}
  - --{name} {value}
format: glpk
log:
  optimal: ^(OPTIMAL|INTEGER OPTIMAL) SOLUTION FOUND|^RELATIVE MIP GAP TOLERANCE REACHED|^OPTIMAL LP SOLUTION FOUND
  infeasible: HAS NO (PRIMAL |INTEGER )?FEASIBLE SOLUTION
  unbounded: HAS UNBOUNDED|HAS NO DUAL FEASIBLE
  timeLimit: ^TIME LIMIT EXCEEDED
  bound: '^\+ *\d+: .* >= +(\S+)'
  nodes: '^\+ *\d+: .*; (\d+)\)$'
  iterations: '^[ *#+] *(\d+): (?:obj|sum|mip|>>>>>)'
  progress: '^\+ *\d+: .* >= +(?<bound>\S+) .*; (?<nodes>\d+)\)$'
parameters:
  rejected: ^Invalid |^No .* specified|^Only one
  withheld: max|nomip|objbnd|check|minisat|help|version|mps|lp|glp|math|cnf|mincost|maxflow|write|read|use
  switchedOn: 'true'
  listing: {arguments: [--help], pattern: '^   .*?--(\w+)'}
version: {arguments: [--version], pattern: 'Solver v?(\S+)'}
