description: simplex, and branch and cut (GNU), by the program glpsol
program: glpsol
capabilities: [continuous, integers, duals, bounds]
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
version: {arguments: [--version], pattern: 'Solver v?(\S+)'}
