package org.upkeep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.InvalidInputException;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Variable;

class SolverSolutionsTest {
  @TempDir Path folder;

  /** Each gives 2 to "a b", which is exported as a_b, and 1.5 to y. A tilde is a line break. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Solution for model m~# Objective value = 7~a_b 2~y 1.5e+00~z -0~upkeep.constant 1~",
        "=obj= 7~a b 2~y\t1.5",
        "solution status: optimal solution found~objective value:   7~a_b  2 \t(obj:2)~y 1.5 (obj:2)",
        "Optimal - objective value 7.00000000~   0 a_b  2  0~** 1 y 1.5 -2~",
        "Stopped on time - objective value 7~ 0 y 9 0~ 1 r 9 0~ 0 a_b 2 0~ 1 y 1.5 0~",
        "Model status~Optimal~~# Primal solution values~Feasible~Objective 7~# Columns 3~"
            + "a_b 2~y 1.5~z 0~# Rows 1~y 9~~# Dual solution values~Feasible~# Columns 3~a_b 5~",
        "Model status~Optimal~# Primal solution values~Feasible~# Columns -2~a_b 2 0~y 1.5 1~",
        "Columns~ Index Status Lower Upper Primal Dual Type Name~ 0 0 9 2 Integer a_b~ 1 BS 0 inf 1.5 -0 y~Rows~",
        "3 2 : Number of columns and rows~T Primal solution~F Dual solution~F Basis~Columns~2~1.5~0~Rows~",
        "c Problem: m~c~s mip 2 3 o 7~i 1 9~i 2 9~j 1 2~j 2 1.5~j 3 0~e o f",
        "s bas 2 3 f f 7~i 1 b 9 0~j 1 u 2 5~j 2 b 1.5 0~j 3 l 0 1~e o f",
        "Problem: m~Columns: 3 (1 integer)~Status: INTEGER OPTIMAL~Objective: obj = 7 (MINimum)~"
            + " No. Row name Activity~---~ 1 y 9~ No. Column name St Activity~---~ 1 a_b~ * 2 0 9~ 2 y B 1.5 0 9~ 3 z NL 0 0 9 < eps~",
        "<?xml version = \"1.0\"?>~<CPLEXSolution>~ <header~ objectiveValue=\"7\"/>~ <variables>~"
            + "<variable name=\"a_b\" index=\"0\" value=\"2\"/>~"
            + "<variable name=\"y\" index=\"1\" value=\"1.5\"/>~ </variables>~</CPLEXSolution>"
      })
  void readsEachDialect(String text) throws IOException {
    Point point = read(text);
    assertThat(IntStream.range(0, 3).mapToDouble(point::value)).containsExactly(2.0, 1.5, 0.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y 1~a_c 2                                        | 2: unknown variable "a_c"; did you
          s mip 2 3 n 0~j 1 0                              | 1: the file holds no solution
          s mip 2 4 o 0~j 1 0                              | 1: the file has 4 columns
          s mip 2 3 o 0~j 1 0~j 3 0                        | 3: expected the value of column 2
          Problem: m~Status: INTEGER EMPTY                 | 2: the file holds no solution
          Columns~Index~0 0 9 2 a_b                        | 3: the file ends too soon
          y 1~y 2                                          | 2: variable "y" is given twice
          y 1~z                                            | 2: expected a variable and its value
          y = 1                                            | 1: expected a variable and its value
          y 2,5                                            | 1: "2,5" is not a finite number; write 2.5
          y nan                                            | 1: "nan" is not a finite number
          ''                                               | 1: the file holds no solution
          solution status: infeasible~no solution available | 2: the file holds no solution
          Optimal - objective value 1~ 0 r 1 0             | 2: unknown variable "r"
          Model status~Optimal~# Columns 3~y 1             | 4: fewer values
          <CPLEXSolution>~<variable name="y" value="1"/>   | 2: the file ends with no </variables>
          """)
  void aFaultHasItsLineAndCause(String text, String fault) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("m.sol:" + fault);
  }

  private Point read(String text) throws IOException {
    ModelBuilder model = LinearModel.builder("m");
    Variable first = model.integer("a b", 0, 9);
    model.require("y", first.atMost(model.real("y", 0, 9)));
    model.require("r", first.atLeast(model.real("z", 0, 9)));
    Path file = Files.writeString(folder.resolve("m.sol"), text.replace('~', '\n'));
    return ModelFiles.readSolution(file, model.build());
  }
}
