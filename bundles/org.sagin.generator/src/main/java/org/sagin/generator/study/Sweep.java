package org.sagin.generator.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sagin.generator.scenario.StudyDefinition;
import org.sagin.generator.scenario.StudyDefinition.Level;
import org.sagin.report.chart.Axis;

/**
 * The horizontal axis of a figure, and where each value lies on it.
 *
 * @param positions for the values, in their order
 * @param continuous whether the values are numbers, so that a line may join them
 */
record Sweep(Axis axis, List<String> values, List<Double> positions, boolean continuous) {
  /** Values that span this ratio or more get a logarithmic axis. */
  private static final double WIDE = 100;

  /** Numbers are laid out to scale, in the last one's unit; anything else evenly in its order. */
  static Sweep of(StudyDefinition.Axis varied) {
    List<String> texts = varied.levels().stream().map(Level::text).toList();
    String name = Labels.of(varied);
    Level last = varied.levels().get(texts.size() - 1);
    List<Double> numbers = new ArrayList<>();
    for (Level level : varied.levels()) {
      Double number = inUnitOf(last, level);
      if (number == null) {
        return named(name, texts);
      }
      numbers.add(number);
    }
    String unit = Objects.requireNonNullElse(last.unit(), "");
    String label = unit.isEmpty() ? name : name + " (" + unit + ")";
    double least = Collections.min(numbers);
    if (least > 0 && Collections.max(numbers) >= WIDE * least) {
      return new Sweep(Axis.log(label), texts, numbers, true);
    }
    boolean whole = numbers.stream().allMatch(number -> number % 1 == 0);
    return new Sweep(whole ? Axis.whole(label) : Axis.linear(label), texts, numbers, true);
  }

  static Sweep named(String label, List<String> names) {
    List<Double> places = IntStream.range(0, names.size()).mapToObj(i -> (double) i).toList();
    return new Sweep(Axis.named(label, names), names, places, false);
  }

  double positionOf(String value) {
    return positions.get(values.indexOf(value));
  }

  /** Null where it is no number, or the unit is no multiple of the SI one. */
  private static @Nullable Double inUnitOf(Level model, Level level) {
    if (Objects.equals(model.unit(), level.unit())) {
      return level.number();
    }
    if (level.si() == null || model.si() == null || model.number() == null || model.si() == 0) {
      return null;
    }
    return String.valueOf(model.unit()).startsWith("dB")
        ? null
        : level.si() * model.number() / model.si();
  }
}
