package org.sagin.dsl.settings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sagin.dsl.settings.Setting.Kind;
import org.sagin.solver.Keyword;

/** A row of the {@link Settings} table while it is being written. Values read as in a scenario. */
final class Row {
  final String keyword;
  final Kind kind;
  String feature;
  String description = "";
  Dimension dimension = Dimension.NUMBER;
  List<String> words = List.of();
  String least = "";
  String most = "";
  String example = "";
  boolean exampleIsDefault;
  boolean required;
  String preposition = "";
  List<String> rivals = List.of();

  private Row(String keyword, Kind kind) {
    this.keyword = keyword;
    this.kind = kind;
    feature = keyword;
  }

  /** The settings that these rows give to a block. */
  static Stream<Setting> in(Block block, Row... rows) {
    return in(List.of(block), rows);
  }

  /** The settings that these rows give to each of some blocks. */
  static Stream<Setting> in(List<Block> blocks, Row... rows) {
    return blocks.stream().flatMap(block -> Stream.of(rows).map(row -> new Setting(block, row)));
  }

  static Row of(String keyword, Kind kind) {
    return new Row(keyword, kind);
  }

  /** A number from {@code least} to {@code most}, with a unit if its dimension has any. */
  static Row quantity(String keyword, Dimension dimension, String least, String most) {
    return of(keyword, Kind.QUANTITY).within(dimension, least, most);
  }

  static Row count(String keyword, String least, String most) {
    return quantity(keyword, Dimension.COUNT, least, most);
  }

  static Row choice(String keyword, String... words) {
    return of(keyword, Kind.CHOICE).oneOf(words);
  }

  /** A choice among the constants of an enum, so that a new constant is a new word. */
  static Row choice(String keyword, Keyword[] constants) {
    return choice(keyword, Arrays.stream(constants).map(Keyword::keyword).toArray(String[]::new));
  }

  static Row text(String keyword, String example) {
    return of(keyword, Kind.TEXT).suchAs('"' + example + '"');
  }

  static Row path(String keyword, String example) {
    return of(keyword, Kind.PATH).suchAs('"' + example + '"');
  }

  Row within(Dimension measured, String low, String high) {
    dimension = measured;
    least = low;
    most = high;
    return this;
  }

  /** The words of a choice, or those that may stand in place of a text or a path. */
  Row oneOf(String... allowed) {
    words = List.of(allowed);
    return example.isEmpty() ? suchAs(allowed[0]) : this;
  }

  /** A typical value, for a setting with no default. */
  Row suchAs(String value) {
    example = value;
    return this;
  }

  Row byDefault(String value) {
    exampleIsDefault = true;
    return suchAs(value);
  }

  Row byDefault(Keyword constant) {
    return byDefault(constant.keyword());
  }

  Row byDefault(double number) {
    return byDefault(Numbers.exact(number));
  }

  /** A default that the code holds in SI units, written in the first of these that it fills. */
  Row byDefault(double si, Unit... largestFirst) {
    Unit unit =
        Stream.of(largestFirst)
            .filter(each -> each.fromSi(si) >= 1)
            .findFirst()
            .orElse(largestFirst[largestFirst.length - 1]);
    return byDefault(Numbers.rounded(unit.fromSi(si), 12) + " " + unit.symbol());
  }

  /** A block without it is an error. */
  Row required() {
    required = true;
    return this;
  }

  /** The word between its keyword and its value: {@code in}, or {@code from} before a path. */
  Row after(String word) {
    preposition = word;
    return this;
  }

  /**
   * Writing it beside one of these is an error, and setting it by its path drops them. So setting
   * them all drops it.
   */
  Row inPlaceOf(String... keywords) {
    rivals = List.of(keywords);
    return this;
  }

  /** The feature of the model that holds it, where that is not called as its keyword is. */
  Row heldIn(String name) {
    feature = name;
    return this;
  }

  /** One sentence for hovers, completions and the manual. */
  Row means(String sentence) {
    description = sentence;
    return this;
  }
}
