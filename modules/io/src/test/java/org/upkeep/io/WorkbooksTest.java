package org.upkeep.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.TooLargeException;
import org.upkeep.io.internal.Binder;
import org.upkeep.io.internal.Trees;
import org.upkeep.io.internal.table.Tables;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.view.Table;

class WorkbooksTest {
  @TempDir Path folder;
  private Origin origin;

  private Path file() {
    return folder.resolve("t.xlsx");
  }

  private void write(Consumer<Workbook> content) throws IOException {
    try (var out = Files.newOutputStream(file());
        var book = new Workbook(out, "test", null)) {
      content.accept(book);
    }
  }

  private static Worksheet ages(Workbook book, String name, int age) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.value(0, 0, "Age");
    sheet.value(1, 0, age);
    return sheet;
  }

  private <T> T bind(String yaml, Class<T> type) {
    origin = Origin.of(folder.resolve("depot.yaml"));
    return new Binder(origin).bind(Trees.value(yaml, origin), type, "");
  }

  private List<Integer> read(String options) {
    return bind("{ages: {file: t.xlsx" + options + "}}", RegistersTest.Depot.class).ages();
  }

  @Test
  void whatIsWrittenReadsBackWithEveryDigitAndTextAsText() throws IOException {
    var rows =
        List.of(
            List.of("=1+1", 0.1 + 0.2),
            List.of("007 <a> & \"b\"", 1.234),
            List.of("\u0007", 1e-300));
    Tables.save(new Table("a/b: [c]", List.of("name", "price"), rows), file());
    assertThat(bind("{items: t.xlsx}", Shop.class).items().subList(0, 2))
        .containsExactly(
            new Shop.Item("=1+1", 0.1 + 0.2, true), new Shop.Item("007 <a> & \"b\"", 1.234, true));
    try (var zip = new ZipFile(file().toFile())) {
      assertThat(
              new String(
                  zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
                  UTF_8))
          .doesNotContain("<f>");
    }
  }

  @Test
  void datesAreKnownByTheirFormatBelowATitleAndBesideAMargin() throws IOException {
    write(
        book -> {
          book.newWorksheet("Notes").value(0, 0, "Kept by the depot");
          Worksheet sheet = book.newWorksheet("Vans");
          sheet.value(0, 1, "Vehicle register");
          sheet.value(2, 1, "In service");
          sheet.value(2, 2, "Qty");
          for (int row = 3; row < 5; row++) {
            sheet.value(row, 1, LocalDate.of(2020 + row, 1, 2));
            sheet.style(row, 1).format(row == 3 ? "mm/dd/yyyy" : "[$-409]d\\-mmm\\-yy;@").set();
            sheet.value(row, 2, 1);
            sheet.style(row, 2).format("[Red]0 \"days\"").set();
          }
          sheet.hideRow(4);
        });
    assertThat(read(", asOf: 2026-01-02")).containsExactly(3, 2);
    assertThat(origin.warnings())
        .singleElement()
        .asString()
        .contains("t.xlsx[Vans]:5: this row is hidden");
  }

  @Test
  void ofSeveralFittingSheetsTheUserChooses() throws IOException {
    write(
        book -> {
          ages(book, "Vans", 1);
          ages(book, "Buses", 2);
          ages(book, "Old", 3).setVisibilityState(VisibilityState.HIDDEN);
        });
    assertThatThrownBy(() -> read(""))
        .hasMessageContaining("the sheets \"Vans\", \"Buses\" could each be");
    assertThat(read(", sheet: buses")).containsExactly(2);
    assertThatThrownBy(() -> read(", sheet: Van")).hasMessageEndingWith("did you mean \"Vans\"?");
  }

  @Test
  void aFormulaWithNoValueIsAnErrorOnlyWhereItIsRead() throws IOException {
    write(book -> ages(book, "Vans", 1).formula(1, 1, "1+1"));
    assertThat(read("")).containsExactly(1);
    write(book -> ages(book, "Vans", 1).formula(2, 0, "1+1"));
    assertThatThrownBy(() -> read(""))
        .hasMessageContaining("[Vans]:3: age is a formula with no stored value");
  }

  @Test
  void aFormulaThatGivesTheEmptyTextIsABlankCell() throws IOException {
    writeBelowOneAge("<c r='A3' t='str'><f>IF(B3,1,\"\")</f><v></v></c>");
    assertThat(read("")).containsExactly(1);
    writeBelowOneAge("<c r='A3'><f>IF(B3,1,\"\")</f><v></v></c>");
    assertThatThrownBy(() -> read("")).hasMessageContaining(":3: age is a formula with no stored");
  }

  @Test
  void aRowOfTotalsIsKnownByItsFormula() throws IOException {
    writeBelowOneAge("<c r='A3'><f>AVERAGE(A2:A2)</f><v>1</v></c>");
    assertThatThrownBy(() -> read("")).hasMessageContaining(":3: age sums up the cells above it");
    writeBelowOneAge("<c r='A3'><f>SUM(AB$2:AB3)</f><v>4</v></c>");
    assertThat(read("")).containsExactly(1, 4);
  }

  /** The library cannot write a formula's value, so the third row is put in as XML. */
  private void writeBelowOneAge(String cell) throws IOException {
    write(book -> ages(book, "Vans", 1));
    try (var zip = FileSystems.newFileSystem(file())) {
      Path sheet = zip.getPath("xl/worksheets/sheet1.xml");
      Files.writeString(
          sheet,
          Files.readString(sheet)
              .replace("</sheetData>", "<row r='3'>" + cell + "</row></sheetData>"));
    }
  }

  @Test
  void mergedTextHoldsForEachRowButAMergedNumberIsRefused() throws IOException {
    write(
        book -> {
          book.newWorksheet("Notes").value(0, 0, "Kept by the depot");
          Worksheet sheet = book.newWorksheet("Fleet");
          sheet.value(0, 0, "Class");
          sheet.range(0, 0, 1, 0).merge();
          sheet.value(0, 1, "Condition");
          sheet.range(0, 1, 0, 2).merge();
          sheet.value(1, 1, "Age");
          sheet.value(1, 2, "Miles");
          sheet.value(2, 0, "Van");
          sheet.range(2, 0, 4, 0).merge();
          sheet.value(5, 0, "Bus");
          for (int row : new int[] {2, 3, 5}) {
            sheet.value(row, 1, row);
          }
          sheet.value(2, 2, 7);
          sheet.range(2, 2, 3, 2).merge();
        });
    assertThat(read(", where: {Class: Van}")).containsExactly(2, 3);
    assertThat(origin.warnings()).isEmpty();
    assertThatThrownBy(() -> read(", columns: {count: Miles}"))
        .hasMessageContaining("[Fleet]:4: count is merged with the cell above");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#,##0.00\\ [$Dh-1801]|2|2",
        "[White]0|2|2",
        "#,##0\\ _D_M|2|2",
        "[h]:mm|2|48",
        "h:mm|0.5|12",
        "[mm]:ss|0.025|36"
      })
  void aNumberIsReadAsItsFormatShowsIt(String format, double stored, int shown) throws IOException {
    write(
        book -> {
          Worksheet sheet = ages(book, "Vans", 1);
          sheet.value(2, 0, stored);
          sheet.style(2, 0).format(format).set();
        });
    assertThat(read("")).containsExactly(1, shown);
  }

  @Test
  void aWorkbookThatUnpacksPastTheLimitOrItsOwnWordIsRefused() throws IOException {
    try (var zip = new ZipOutputStream(Files.newOutputStream(file()))) {
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      zip.write(new byte[1 << 20]);
    }
    declareSize(600 << 20);
    assertThatThrownBy(() -> read(""))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("more than 512 MB");
    declareSize(100);
    assertThatThrownBy(() -> read("")).hasMessageContaining("more than it declares");
  }

  /** Changes the one entry's size in the central directory, whose place the last record gives. */
  private void declareSize(int size) throws IOException {
    var bytes = ByteBuffer.wrap(Files.readAllBytes(file())).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(bytes.getInt(bytes.limit() - 6) + 24, size);
    Files.write(file(), bytes.array());
  }

  @Test
  void aCutOrOldWorkbookIsRefusedWithTheCause() throws IOException {
    write(book -> ages(book, "Vans", 1));
    Files.write(file(), Arrays.copyOf(Files.readAllBytes(file()), 900));
    assertThatThrownBy(() -> read("")).hasMessageContaining("or it is damaged");
    Files.write(file(), new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0});
    assertThatThrownBy(() -> read("")).hasMessageContaining("old .xls workbook");
  }
}
