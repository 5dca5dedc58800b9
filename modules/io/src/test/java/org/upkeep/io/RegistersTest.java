package org.upkeep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.Column;
import org.upkeep.fields.FromCsv;
import org.upkeep.fields.FromTable;
import org.upkeep.fields.Register;
import org.upkeep.fields.Rows;
import org.upkeep.fields.TableReader;
import org.upkeep.io.internal.Binder;
import org.upkeep.io.internal.Setting;
import org.upkeep.io.internal.Trees;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.support.Require;

/** Tables named in an instance, through a reader that uses only the public API. Rows end in ~. */
class RegistersTest {
  @TempDir Path folder;
  private Origin origin;

  static final class Ages implements TableReader<List<Integer>> {
    @Override
    public List<Column> columns() {
      return Register.COLUMNS;
    }

    @Override
    public List<Integer> read(Rows rows) {
      var register = new Register(rows);
      var ages = new ArrayList<Integer>();
      while (rows.next()) {
        ages.addAll(Collections.nCopies(register.count(), register.wholeAge()));
      }
      return ages;
    }
  }

  record Depot(@FromTable(Ages.class) List<Integer> ages) {
    Depot {
      for (int i = 0; i < ages.size(); i++) {
        Require.that("ages[" + i + "]", ages.get(i), ages.get(i) < 90, "below 90");
      }
    }
  }

  record Wear(@FromCsv List<List<Double>> matrix) {}

  private <T> T bind(String rows, String yaml, Class<T> type) throws IOException {
    Files.writeString(folder.resolve("t.csv"), rows.replace('~', '\n'));
    origin = Origin.of(folder.resolve("depot.yaml"));
    return new Binder(origin).bind(Trees.value(yaml, origin), type, "");
  }

  private List<Integer> ages(String rows, String options) throws IOException {
    String more = options == null ? "" : ", " + options;
    return bind(rows, "{ages: {file: t.csv" + more + "}}", Depot.class).ages();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Age,Vehicles~1,2~4,1|",
        "Age (years),Qty.~1,2~4,1~9,0|",
        "vehicle_age;No. of units~1;2~4;1|",
        "AssetAge,# of vans~1,2~4,1|",
        "Unit,Class,Price,Age~a,Van,\"$41,500\",0.6~b,van,$9,1.4~c,Van,$9,3.5|",
        "Age (months)~11~13~50|unit: years",
        "Model,Model Year~350,2025~350,2025~250,2022|asOf: 2026-12-01",
        "In Service Date~2025-12-01~1 Dec 2025~\"Dec 1st, 2022\"|asOf: 2026-12-01",
        "Acquired~12/01/2025~12/01/25~12/01/2022 3:30 PM|asOf: 2026-12-01, dateOrder: month-first",
        "Date purchased~12/01/2025~11/30/2025~12/01/2022|asOf: 2026-12-01",
        "Commissioned~01.12.2025~30.11.2025~01.12.2022|asOf: 2026-12-01",
        "Installed~20260901~2026-09-01T08:00:00Z~2025/12/01|asOf: 2026-12-01, unit: quarters",
        "Age,Since,X~9,2025,2~9,2022,1|asOf: 2026-01-01, columns: {modelYear: since, count: x}",
        "Class,Status,Age~Van,A,1~VAN,B,1~Van,A,4~Mower,A,x~Van,C,2|where: {Class: Van, Status: [A, B]}",
        "Site,Age~Orle\u0301ans,1~Orl\u00E9ans,1~Orl\u00E9ans,4~Paris,2|where: {Site: Orl\u00E9ans}",
        "Age,Sold~1,~1,~4,~7,2020-01-01|where: {Sold: ''}",
        "Class,Age~Van,1~Car,1~Bus,4~Total,6|except: {Class: Total}",
        "Age,Pumps~1,5~1,7~4,2|ignore: Pumps"
      })
  void theWaysToKeepOneRegisterReadAlike(String rows, String options) throws IOException {
    assertThat(ages(rows, options)).containsExactly(1, 1, 4);
    assertThat(origin.warnings()).isEmpty();
  }

  @Test
  void aFewCountsMayRiseByOneButRowNumbersAreNoCount() throws IOException {
    assertThat(ages("Age,Qty~7,1~8,2~9,3", null)).containsExactly(7, 8, 8, 9, 9, 9);
    assertThat(ages("No.,Age~1,7~2,8~3,9", null)).containsExactly(7, 8, 9);
    assertThat(origin.warnings()).isEmpty();
  }

  @Test
  void aReadSaysWhatItUsedAndPassedOver() throws IOException {
    ages("Unit,Class,Qty,Year~a,Van,2,2020~b,Bus,1,2021", "asOf: 2026-12-01, where: {class: van}");
    assertThat(origin.notes())
        .singleElement()
        .asString()
        .endsWith(
            "t.csv: read 1 row of 2: \"Qty\" as count, \"Year\" as modelYear; chose rows by \"Class\";"
                + " passed over \"Unit\"; an age in years is 2026 less that year");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "Age,Forklifts~1,2~4,1||\"Forklifts\" is not read, but could be count; if it is, add `columns: {count: Forklifts}`",
        "Age,Forklifts~1,1~2,2~3,3~4,1||\"Forklifts\" is not read, but could be count",
        "Age,No.~1,2~4,1||\"No.\" is not read, but could be count",
        "Age,Assets at this age~1,2~4,1||could be count",
        "Age,N~1,1~4,2~5,3||\"N\" is not read, but could be count",
        "Age,Notes~1,~4,Sold in March||all these rows count alike",
        "Age,Sale date~1,~4,2020-01-01||all these rows count alike",
        "Class,Age~Van,1~,4~Bus,2|where: {Class: Van}|rows with nothing under \"Class\" are left out",
        "Age,Asset Type~1,Van~4,Fire engine||holds \"Van\", \"Fire engine\", and all these rows count alike",
        "Age,Remark~1,Sold~4,In use||add `where: {Remark: \"In use\"}`",
        "Age,Disposal date~1,~4,2020-01-01||add `where: {\"Disposal date\": \"\"}`",
        "Age (months)~14||the model's time is in months; if it is in years, add `unit: years`",
        "Age,Class~1,Van|where: {Class: [Van, Vn]}|no row has \"Vn\" in the column \"Class\""
      })
  void whatCouldChangeTheAnswerGetsAWarning(String rows, String options, String warning)
      throws IOException {
    ages(rows, options);
    assertThat(origin.warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "Model year~2020||so say which date the table describes: add `asOf: YYYY-MM-DD`",
        "Model year~19|asOf: 2026-12-01|t.csv:2: modelYear is 19, but must be a year of four digits",
        "In service~12/01/2025|asOf: 2026-12-01|no other date settles it; add `dateOrder: day-first`",
        "In service~12/01/2025~13/01/2025~01/13/2025|asOf: 2026-12-01|other dates are written both ways",
        "In service~13/01/2025|asOf: 2026-12-01, dateOrder: month-first|no date if read month-first",
        "In service~2027-01-01|asOf: 2026-12-01|after the as-of date",
        "Age~1|asOf: today|asOf is \"today\", but must be a date",
        "Age,Qty,Units~1,2,3||the columns \"Qty\", \"Units\" could each be count",
        "Age,Qty~1,2.5||t.csv:2: count is 2.5, but must be a whole number",
        "Unit,Colour~a,red||the first row has \"Unit\", \"Colour\"",
        "Age,Class~1,Van|where: {Class: Vans}|no row has \"Vans\" in the column \"Class\"; did you mean \"Van\"?",
        "Age,Class~1,Van|where: {Clas: Van}|there is no column \"Clas\"; did you mean \"Class\"?",
        "Age,X~1,2|columns: {cont: X}|no use for a column \"cont\"; did you mean \"count\"?",
        "Age~1|sheet: Vans|this is not an .xlsx workbook",
        "Register~~Age~1~~95||t.csv:6: ages[1] is 95, but must be below 90"
      })
  void aGuessOrAFaultIsRefused(String rows, String options, String message) {
    assertThatThrownBy(() -> ages(rows, options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aMatrixWhoseLabelsDisagreeIsRefused() {
    assertThatThrownBy(
            () -> bind(",bad,good~good,0.25,0.75~bad,1,0", "{matrix: t.csv}", Wear.class))
        .hasMessageContaining("t.csv:1: the columns have the rows' labels in another order");
    assertThatThrownBy(() -> bind("x,0.25~0,1", "{matrix: t.csv}", Wear.class))
        .hasMessageContaining("t.csv:1: an entry is \"x\"");
  }

  @Test
  void aSettingGivesAnOptionToATableThatIsNamedByItsPath() {
    var document = Trees.value("{ages: t.csv}", Origin.named(""));
    Setting setting = Setting.parse("ages.asOf=2026-12-01");
    assertThat(setting.path().change(document, old -> setting.value()))
        .isEqualTo(Trees.value("{ages: {file: t.csv, asOf: 2026-12-01}}", Origin.named("")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.75,0.25~0,1",
        "Wear~~0,75;0,25~0;1",
        "good,bad~3/4,25%~0,1",
        ",0,1~0,0.75,0.25~1,0,1",
        "from,0,1~0,0.75,0.25~1,0,1",
        "from,good,bad~good,0.75,0.25~bad,0,1",
        "good,0.75,0.25~bad,0,1"
      })
  void aMatrixIsReadWithOrWithoutLabels(String rows) throws IOException {
    assertThat(bind(rows, "{matrix: t.csv}", Wear.class).matrix())
        .containsExactly(List.of(0.75, 0.25), List.of(0.0, 1.0));
  }
}
