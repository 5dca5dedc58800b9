# Written from Gurobi's manual and published logs. It has never been run against Gurobi.
description: Gurobi, by the program gurobi_cl (this definition has never been run)
program: gurobi_cl
capabilities: [continuous, integers, bounds, starts]
arguments:
  - ResultFile=solution.sol
  - TimeLimit={seconds}
  - Threads={threads}
  - Seed={seed}
  - MIPGap={gap} MIPGapAbs=0
  - IntFeasTol=1e-9 FeasibilityTol=1e-9 OptimalityTol=1e-9
  - InputFile={start}
  - '{name}={value}'
  - model.mps
log:
  optimal: ^Optimal solution found|^Optimal objective
  infeasible: ^Model is infeasible|^Infeasible (or unbounded )?model
  unbounded: ^Model is unbounded|^Unbounded model
  timeLimit: ^Time limit reached
  nodeLimit: ^Node limit reached
  otherLimit: ^\w+ limit reached|^Solve interrupted
  bound: '^Best objective \S+, best bound (\S+),'
  nodes: '^Explored (\d+) nodes'
  iterations: '\((\d+) simplex iterations\)|^Solved in (\d+) iterations'
parameters:
  rejected: (?i)unknown parameter|no parameters matching|unable to set parameter|invalid .*parameter
  withheld: (?i)Cutoff|.*File|OutputFlag|LogToConsole
version: {arguments: [--version], pattern: 'version (\S+)'}
