description: CBC, by the program cbc
program: cbc
capabilities: [continuous, integers, duals, bounds, starts]
arguments:
  - model.mps -timeMode elapsed
  - -seconds {seconds}
  - -ratioGap {gap} -allowableGap 0 -increment 1e-9
  - -integerTolerance 1e-9 -primalTolerance 1e-9 -dualTolerance 1e-9
  - -randomSeed {seed} -randomCbcSeed {seed}
  - -threads {threads} {milp}
  - -mipStart {start}
  - -{name} {value}
  - -solve -saveSolution solution.sol
format: cbc
log:
  optimal: ^Result - Optimal solution found|^Optimal objective
  infeasible: ^Result - .*infeasible|^Problem is infeasible|^Pre-processing says infeasible|^PrimalInfeasible objective
  unbounded: ^Result - .*unbounded|^Problem is unbounded|^DualInfeasible objective
  timeLimit: ^Result - Stopped on time|^Stopped objective
  nodeLimit: ^Result - Stopped on node
  otherLimit: ^Result - (Stopped on|User ctrl)
  bound: '^Lower bound: +(\S+)'
  boundError: 0.0005
  nodes: '^Enumerated nodes: +(\d+)'
  iterations: '^Total iterations: +(\d+)|objective \S+ - (\d+) iterations'
  progress: '^Cbc0010I After (?<nodes>\d+) nodes, .* best possible (?<bound>\S+)'
parameters:
  rejected: '^No match for (?!threads|\d)|^Multiple matches|^Short match|is illegal for|valid range is|^<Possible options'
  withheld: (?i)dir.*|cuto.*|inc.*|log.*|import|export|quit|stop|end|exit
  listing: {arguments: ['-? -quit'], pattern: '(?<=^ |\S )([a-zA-Z]\w*\(\w+\)|presolve|preprocess|crash)'}
version: {arguments: [-quit], pattern: '^Version: (\S+)'}
