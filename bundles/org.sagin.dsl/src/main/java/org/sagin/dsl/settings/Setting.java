package org.sagin.dsl.settings;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.sagin.dsl.Wording;
import org.sagin.model.scenario.Value;

/** One row of the {@link Settings} table. Values in it are written as in a scenario. */
public final class Setting {
  /** The shape of a setting's value. */
  public enum Kind {
    /** A number, with a unit if its dimension needs one. */
    QUANTITY,
    /** A quantity or a range. */
    AMOUNT,
    /** A quantity or a dish. */
    GAIN,
    FADING,
    /** One of {@link Setting#words}. */
    CHOICE,
    MOMENT,
    TEXT,
    /** A quoted path from the scenario's folder. */
    PATH,
    /** The name of an airport or a plan. */
    NAME
  }

  private final Block block;
  private final String keyword;
  private final Kind kind;
  private final String description;
  private Dimension dimension = Dimension.NUMBER;
  private List<String> words = List.of();
  private String least = "";
  private String most = "";
  private String example = "";
  private boolean exampleIsDefault;

  Setting(Block block, String keyword, Kind kind, String description) {
    this.block = block;
    this.keyword = keyword;
    this.kind = kind;
    this.description = description;
  }

  Setting within(Dimension dimension, String least, String most) {
    this.dimension = dimension;
    this.least = least;
    this.most = most;
    return this;
  }

  Setting oneOf(String... words) {
    this.words = List.of(words);
    return suchAs(words[0]);
  }

  Setting suchAs(String example) {
    this.example = example;
    return this;
  }

  Setting byDefault(String value) {
    exampleIsDefault = true;
    return suchAs(value);
  }

  public Block block() {
    return block;
  }

  /** The word that starts its line and ends its path. */
  public String keyword() {
    return keyword;
  }

  /** Its value in a block of the model, or null where the text leaves it out. */
  public @Nullable Value valueIn(EObject owner) {
    return (Value) owner.eGet(featureIn(owner));
  }

  /** Where a block of the model holds its value. */
  public EStructuralFeature featureIn(EObject owner) {
    return owner.eClass().getEStructuralFeature(featureName());
  }

  String featureName() {
    return switch (keyword) {
      case "from" -> block == Block.FLIGHT ? "origin" : "file";
      case "to" -> "destination";
      default -> keyword;
    };
  }

  public Kind kind() {
    return kind;
  }

  /** One sentence for a hover or a completion. */
  public String description() {
    return description;
  }

  /** The dimension of its numbers. */
  public Dimension dimension() {
    return dimension;
  }

  /** The words of a choice, or the presets of a fading. */
  public List<String> words() {
    return words;
  }

  /** The least value allowed; empty text if its value is no number. */
  public String least() {
    return least;
  }

  /** The greatest value allowed; empty text if its value is no number. */
  public String most() {
    return most;
  }

  /** A typical value: the default, if there is one. */
  public String example() {
    return example;
  }

  public Optional<String> defaultValue() {
    return exampleIsDefault ? Optional.of(example) : Optional.empty();
  }

  /** Whether {@code --set}, {@code set} and {@code vary} reach it. */
  public boolean hasPath() {
    return block != Block.STUDY;
  }

  /** What it takes, to end a sentence: "a length, such as 1000 km". */
  public String expectation() {
    String noun =
        switch (kind) {
          case QUANTITY -> dimension.noun();
          case AMOUNT -> dimension.noun() + " or a range";
          case GAIN -> "a gain or a dish";
          case FADING -> "a fading model";
          case CHOICE -> "a word";
          case MOMENT -> "a time with its offset";
          case TEXT -> "text in quotes";
          case PATH -> "a path in quotes";
          case NAME -> "a name";
        };
    return kind == Kind.CHOICE ? Wording.either(words) : noun + ", such as " + example;
  }

  @Override
  public String toString() {
    return block.keyword() + "." + keyword;
  }
}
