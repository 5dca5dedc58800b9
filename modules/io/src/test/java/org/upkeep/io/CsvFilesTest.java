package org.upkeep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.Default;
import org.upkeep.io.internal.RecordTable;
import org.upkeep.io.internal.Shape;
import org.upkeep.io.internal.Shapes;
import org.upkeep.io.internal.table.Advice;
import org.upkeep.io.internal.table.TableSource;
import org.upkeep.io.internal.table.Tables;
import org.upkeep.io.internal.text.Origin;

class CsvFilesTest {
  @TempDir Path folder;
  private Origin origin;

  private List<Shop.Item> read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("items.csv"), text);
    origin = Origin.of(file);
    return read(file, Shop.Item.class);
  }

  private <T> List<T> read(Path file, Class<T> type) {
    var reader = new RecordTable((Shape.Struct) Shapes.of(type), origin);
    var table = Tables.read(file, TableSource.of(""), reader, origin, Advice.FIELDS);
    return table.value().stream().map(type::cast).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,price,inStock\na,2.5,1\nb,1200,0\n",
        "\uFEFFNAME, Price ,In Stock\r\na, 2.5 ,Yes\r\nb,1200,NO",
        "name;price;in_stock\na;2,5;TRUE\nb;1200;FALSE\n",
        "name;price;inStock\na;2,5;1,0\nb;1.200;0,0\n",
        "name,price,inStock\na,2.5,y\nb,\"1,200\",n\n",
        "name\tprice\tinStock\na\t2.5\t1.0\nb\t1 200\t0.0\n",
        "sep=;\nname;price;inStock\na;2.5;1\nb;1200;0\n",
        "Price list, 2026,,\n,,,\nnote,inStock,price,name\n\"x, \"\"y\"\"\nz\",1,2.5,a\n\n,,,\n# withdrawn\n,0,1200,b\n"
      })
  void theWaysToSaveOneTableReadAlike(String text) throws IOException {
    assertThat(read(text))
        .containsExactly(new Shop.Item("a", 2.5, true), new Shop.Item("b", 1200, false));
    assertThat(origin.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "name,price/a,1/b,\"1,200\"|:3: price is \"1,200\", which could be 1200 or 1.2",
        "name;price/a;1.200|:2: price is \"1.200\", which could be 1.2 or 1200",
        "name,price/a,1,200|:2: this row has 3 cells, but the header has 2",
        "name,price//a,-3|:3: price is -3, but must be 0 or more",
        "name,price/a,|:2: price is missing",
        "name,price,inStock/a,1,|:2: inStock is empty",
        "name,price,inStock/a,1,2|:2: inStock is 2, but must be yes or no",
        "price,Price/1,2|:1: columns 1 and 2 are both price",
        "name,price/a,1/b,2/Total,3|:4: \"Total\" looks like a row of totals",
        "name,cost/a,1|: no header with a column \"price\"",
        "name,price/\"a,1/b,2|: broken CSV"
      })
  void aFaultOrAnAmbiguityIsRefusedAtItsRow(String rows, String message) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n')))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aGuessAtAColumnIsNeverSilent() throws IOException {
    assertThat(read("Price (EUR),names\n3,a\n")).containsExactly(new Shop.Item("item", 3, true));
    assertThat(origin.warnings())
        .hasSize(2)
        .anyMatch(text -> text.contains("\"Price (EUR)\" is read as price"))
        .anyMatch(text -> text.contains("\"names\" is not read"));
  }

  public record Batch(int age, @Default("1") int count) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "age,Pumps/2,3|:1: the column \"Pumps\" is not read, but could be count; if it is, add",
        "age,n/2,1/2,2/5,3|:1: the column \"n\" is not read",
        "age,count/2,/4,|:2: count is taken as 1 here and wherever else it is empty"
      })
  void aCountThatFallsBackToOneIsNeverSilent(String rows, String warning) throws IOException {
    Path file = Files.writeString(folder.resolve("batches.csv"), rows.replace('/', '\n'));
    origin = Origin.of(file);

    assertThat(read(file, Batch.class)).startsWith(new Batch(2, 1));
    assertThat(origin.warnings()).singleElement().asString().contains(warning);
  }
}
