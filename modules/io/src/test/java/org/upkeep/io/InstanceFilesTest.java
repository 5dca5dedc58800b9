package org.upkeep.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.InvalidInputException;

class InstanceFilesTest {
  private static final String YAML =
      """
      kind: shop
      items:
        - {name: Café, price: 2.5}
        - name: tea
          price: 1200
          inStock: no
      """;
  private static final Shop SHOP =
      new Shop(
          List.of(new Shop.Item("Café", 2.5, true), new Shop.Item("tea", 1200, false)),
          1,
          Shop.Delivery.AT_ONCE,
          null,
          null);

  @TempDir Path folder;

  private Shop read(String name, String text, String... settings) throws IOException {
    return InstanceFiles.read(Files.writeString(folder.resolve(name), text), Shop.class, settings);
  }

  @Test
  void noBreakSpacesAreReadAsSpacesOnlyWhereTheyMustBe() throws IOException {
    assertThat(read("a.yaml", YAML.replace(' ', '\u00A0'))).isEqualTo(SHOP);
    assertThat(read("b.yaml", YAML.replace("price: 2", "price:\u00A02"))).isEqualTo(SHOP);
    assertThat(read("c.yaml", YAML.replace("tea", "green\u00A0tea")).items().get(1).name())
        .isEqualTo("green\u00A0tea");
  }

  @Test
  void whatPastingLeavesIsNamed() throws IOException {
    assertThatThrownBy(() -> read("a.yaml", "Here it is:\n```yaml\n" + YAML + "```\n"))
        .hasMessageContaining("a.yaml:2: this is a Markdown code fence");
    Files.writeString(folder.resolve("items.csv"), "```csv\nprice\n1\n```\n");
    assertThatThrownBy(() -> read("b.yaml", "kind: shop\nitems: items.csv"))
        .hasMessageContaining("items.csv:1: this is a Markdown code fence");
    assertThatThrownBy(() -> read("c.yaml", YAML.replace("1200", "$1,200")))
        .hasMessageEndingWith("write 1200, with no currency sign or thousands separator");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void anyEncodingAndLineEndGiveTheSameProblem(String charset, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + YAML.replace("\n", "\r\n");
    Path file = Files.write(folder.resolve("shop.yaml"), text.getBytes(Charset.forName(charset)));
    assertThat(InstanceFiles.read(file)).isEqualTo(SHOP);
  }

  @Test
  void jsonMayHaveCommentsTrailingCommasAndAnyCaseInChoices() throws IOException {
    String json =
        """
        // Prices of 2026.
        {"kind": "Shop", "delivery": "AT_ONCE", /* as agreed */
         "items": [{"name": "Café", "price": "2.5"}, {"name": "tea", "price": 1.2e3, "inStock": false},],}
        """;
    assertThat(read("shop.json", json)).isEqualTo(SHOP);
  }

  @Test
  void aChoiceIsMadeByShapeOrByTag() throws IOException {
    assertThat(read("a.yaml", YAML + "budget: 5").budget()).isEqualTo(new Shop.Flat(5));
    assertThat(read("a.yaml", YAML + "budget: [5, 6]").budget())
        .isEqualTo(new Shop.ByDay(List.of(5.0, 6.0)));
    assertThat(read("a.yaml", YAML + "budget: Unlimited").budget()).isEqualTo(Shop.Open.UNLIMITED);
    assertThat(read("a.yaml", YAML + "rule: first-listed").rule())
        .isEqualTo(new Shop.FirstListed());
    assertThat(read("a.yaml", YAML + "rule: {name: every-other, offset: 1}").rule())
        .isEqualTo(new Shop.EveryOther(1));
  }

  @Test
  void aliasesAndMergeKeysAreExpanded() throws IOException {
    Shop shop =
        read(
            "a.yaml",
            "kind: shop\nitems:\n- &a {name: a, price: &p 3}\n- {<<: *a, name: b}\nbudget: *p");
    assertThat(shop.items().get(1)).isEqualTo(new Shop.Item("b", 3, true));
    assertThat(shop.budget()).isEqualTo(new Shop.Flat(3));
  }

  static Stream<Arguments> faults() {
    String bomb =
        "a0: &a0 [1,1,1,1,1,1,1,1,1,1]\n"
            + IntStream.range(1, 10)
                .mapToObj(
                    i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(10) + "]\n")
                .collect(joining());
    return Stream.of(
        Arguments.of(
            "a.yaml",
            YAML.replace("price: 1200", "prise: 1"),
            ":5: unknown field \"prise\" in items[1]; did you mean \"price\"?"),
        Arguments.of(
            "a.yaml",
            YAML.replace("1200", "-1"),
            ":5: items[1].price is -1, but must be 0 or more"),
        Arguments.of(
            "a.yaml",
            YAML.replace("1200", "1,200"),
            ":5: items[1].price is \"1,200\", but must be a number; the comma could mark thousands or decimals, so write 1200 or 1.200"),
        Arguments.of(
            "a.yaml", YAML.replace("1200", "1e999"), ":5: items[1].price is 1e999, past the limit"),
        Arguments.of(
            "a.yaml",
            YAML.replace("1200", ".nan"),
            ":5: items[1].price is \".nan\", but must be a number"),
        Arguments.of(
            "a.yaml",
            YAML.replace("1200", "5d"),
            ":5: items[1].price is \"5d\", but must be a number"),
        Arguments.of("a.yaml", YAML.replace("1200", ""), ":5: items[1].price is missing"),
        Arguments.of("a.yaml", YAML + "need: 1.5", ":7: need is 1.5, but must be a whole number"),
        Arguments.of(
            "a.yaml", YAML + "need: 1\nneed: 2", ":8: repeated field \"need\", first on line 7"),
        Arguments.of(
            "a.yaml", YAML + "budget: [1, x]", ":7: budget[1] is \"x\", but must be a number"),
        Arguments.of(
            "a.yaml",
            YAML + "budget: lots",
            ":7: budget is \"lots\", but must be a number or a list or \"unlimited\""),
        Arguments.of(
            "a.yaml",
            YAML + "delivery: next-dya",
            ":7: unknown delivery \"next-dya\"; did you mean \"next-day\"?"),
        Arguments.of(
            "a.yaml",
            YAML + "formatVersion: 2",
            ":7: formatVersion is 2, but this Upkeep reads only 1"),
        Arguments.of("a.yaml", YAML + "---\nkind: shop", ":8: a second document starts here"),
        Arguments.of("a.yaml", "kind: shop\nitems:\n\t- 1", ":3: broken YAML"),
        Arguments.of("a.yaml", "kind: shop\nitems: none.csv", ":2: items names"),
        Arguments.of("a.yaml", "kind: shoq", ":1: unknown kind \"shoq\"; did you mean \"shop\"?"),
        Arguments.of("a.yaml", "", ": the file is empty"),
        Arguments.of("a.yaml", bomb, ":6: aliases expand to more than 1,000,000 values"),
        Arguments.of("a.yaml", "a: " + "[".repeat(5000), ":1: nested more than 64 levels deep"),
        Arguments.of("a.json", "[".repeat(5000), ":1: nested more than 64 levels deep"),
        Arguments.of(
            "a.json", "{\"kind\": \"shop\",\n\"items\": [", ":2: broken JSON: it ends too soon"),
        Arguments.of("a.json", "{\"kind\": \"shop\"}\n{}", ":2: more follows the end of the JSON"),
        Arguments.of("a.json", "PK\3\4\0\0", ": this is not a text file"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsOneLineWithItsPlace(String name, String text, String message) {
    assertThatThrownBy(() -> read(name, text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(folder.resolve(name) + message)
        .hasMessageNotContaining("\n");
  }

  @Test
  void settingsReachFieldsByPositionNameAndWildcard() throws IOException {
    Shop shop =
        read(
            "a.yaml",
            YAML,
            "items[0].price=10",
            "items[tea].inStock=yes",
            "items[*].price=-10%",
            "budget=[1,2]",
            "rule.name=first-listed");
    assertThat(shop.items())
        .containsExactly(new Shop.Item("Café", 9, true), new Shop.Item("tea", 1080, true));
    assertThat(shop.budget()).isEqualTo(new Shop.ByDay(List.of(1.0, 2.0)));
    assertThat(shop.rule()).isEqualTo(new Shop.FirstListed());
    assertThat(read("a.yaml", YAML + "budget: 4", "budget=null").budget()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "items[2].price=1|matches nothing: items has entries 0 to 1",
        "items.price=1|matches nothing: items is a list",
        "itms[0].price=1|did you mean \"items\"?",
        "need=1,5|from the command line, need is \"1,5\", but must be a whole number; write 1.5",
        "need=+5%|need is not in the file, so it cannot change by a percentage",
        "need|has no value",
        "items[0=1|is not a path"
      })
  void aBadSettingNamesItsCause(String setting, String message) {
    assertThatThrownBy(() -> read("a.yaml", YAML, setting)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.json", "a.yaml"})
  void aWrittenInstanceReadsBack(String name) {
    var items =
        List.of(new Shop.Item("null", 0.1 + 0.2, false), new Shop.Item("a: \"b\"\n", 1e-300, true));
    var shop =
        new Shop(
            items,
            7,
            Shop.Delivery.NEXT_DAY,
            new Shop.ByDay(List.of(1e22)),
            new Shop.EveryOther(2));
    InstanceFiles.write(shop, folder.resolve(name));
    assertThat(InstanceFiles.read(folder.resolve(name))).isEqualTo(shop);
  }
}
