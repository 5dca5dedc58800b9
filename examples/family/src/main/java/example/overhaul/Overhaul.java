package example.overhaul;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.Problem;
import org.upkeep.fields.Doc;
import org.upkeep.linear.LinearModel;
import org.upkeep.support.Require;
import org.upkeep.view.Analysis;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

/** Which machines to overhaul in one shutdown, when the crew's hours do not cover them all. */
public record Overhaul(
    @Doc("The crew's hours in the shutdown") int crewHours,
    @Doc("The machines that could be overhauled") List<Machine> machines)
    implements Problem<Overhaul.Plan> {

  /** A candidate for an overhaul. */
  public record Machine(
      @Doc("A name of its own") String name,
      @Doc("The hours that its overhaul takes") int hours,
      @Doc("The cost of its overhaul") double cost,
      @Doc("The expected cost of its failures with no overhaul") double risk) {
    public Machine {
      Require.atLeast("hours", hours, 1);
      Require.amount("cost", cost);
      Require.amount("risk", risk);
    }
  }

  /** The decisions: the names of the machines to overhaul. */
  public record Plan(List<String> overhaul) {
    public Plan {
      overhaul = List.copyOf(overhaul);
    }
  }

  /** What follows from a plan. */
  public record Figures(long hoursUsed) {}

  public Overhaul {
    Require.atLeast("crewHours", crewHours, 0);
    machines = Require.nonEmpty("machines", machines);
    Require.distinctNames("machines", machines, Machine::name);
  }

  @Override
  public List<Formulation<Plan>> formulations() {
    return List.of(Formulation.exact("knapsack", LinearModel.class, () -> Knapsack.encode(this)));
  }

  @Override
  public Evaluation evaluate(Plan plan) {
    Set<String> chosen = Set.copyOf(plan.overhaul());
    var violations = new ArrayList<String>();
    for (String name : plan.overhaul()) {
      if (machines.stream().noneMatch(machine -> machine.name().equals(name))) {
        violations.add("there is no machine " + name);
      }
    }
    if (hoursUsed(plan) > crewHours) {
      violations.add("it takes " + hoursUsed(plan) + " hours, and the crew has " + crewHours);
    }
    double cost =
        machines.stream()
            .mapToDouble(each -> chosen.contains(each.name()) ? each.cost() : each.risk())
            .sum();
    return new Evaluation(cost, violations, Math.ulp(cost));
  }

  @Override
  public Analysis analyse(Plan plan) {
    var rows =
        machines.stream()
            .map(m -> List.of(m.name(), plan.overhaul().contains(m.name()) ? "overhaul" : "run on"))
            .toList();
    var table = new Table("Machines", List.of("machine", "action"), rows);
    var answer = new Text("Overhaul " + decision(plan) + ".");
    return new Analysis(new Figures(hoursUsed(plan)), List.of(answer, table), table);
  }

  @Override
  public String decision(Plan plan) {
    return plan.overhaul().isEmpty() ? "nothing" : String.join(", ", plan.overhaul());
  }

  @Override
  public String objectiveName() {
    return "Expected cost";
  }

  @Override
  public Class<Plan> planType() {
    return Plan.class;
  }

  private long hoursUsed(Plan plan) {
    return machines.stream()
        .filter(machine -> plan.overhaul().contains(machine.name()))
        .mapToLong(Machine::hours)
        .sum();
  }
}
