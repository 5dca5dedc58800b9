package example.tableau;

import org.upkeep.testkit.SolverSuite;

class TableauTest extends SolverSuite {
  TableauTest() {
    super(new Tableau());
  }
}
