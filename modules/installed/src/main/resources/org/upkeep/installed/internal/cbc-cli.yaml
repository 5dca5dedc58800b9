description: CBC, by the program cbc
program: cbc
capabilities: [continuous, integers, duals, bounds]
arguments:
  - model.mps -timeMode elapsed
  - -seconds {seconds}
  - -ratioGap {gap} -allowableGap 0 -increment 1e-9
  - -integerTolerance 1e-9 -primalTolerance 1e-9 -dualTolerance 1e-9
  - -randomSeed {seed} -randomCbcSeed {seed}
  - -mipStart {start}
  - -{name} {value}
  - -solve -saveSolution solution.sol
format: cbc
log:
  optimal: ^Result - Optimal solution found|^Optimal objective
  infeasible: ^Result - .*infeasible|^Problem is infeasible|^Pre-processing says infeasible|^PrimalInfeasible objective
  unbounded: ^Result - .*unbounded|^Problem is unbounded|^DualInfeasible objective
  timeLimit: ^Result - Stopped on time|^Stopped objective
  otherLimit: ^Result - (Stopped on|User ctrl)
  bound: '^Lower bound: +(\S+)'
  boundError: 0.0005
version: {arguments: [-quit], pattern: '^Version: (\S+)'}
