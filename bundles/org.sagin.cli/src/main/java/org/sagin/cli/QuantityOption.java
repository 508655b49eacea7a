package org.sagin.cli;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sagin.dsl.settings.Dimension;
import org.sagin.dsl.settings.Unit;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/**
 * An option that takes a number with a unit of the language. A bare angle is in degrees.
 *
 * @param least in SI units, as is {@code most}
 * @param expected what it takes, in words
 */
record QuantityOption(
    String name, Dimension dimension, double least, double most, String expected) {
  private static final Pattern QUANTITY =
      Pattern.compile("\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)\\s*(\\S*)\\s*");

  /** Room for the rounding of a unit's factor, so that the limits themselves are taken. */
  private static final double ROUNDING = 1e-12;

  /** In SI units; NaN if the option is left out. */
  double read(@Nullable String text, CommandSpec command) {
    if (text == null) {
      return Double.NaN;
    }
    Matcher parts = QUANTITY.matcher(text);
    Optional<Unit> unit = parts.matches() ? unit(parts.group(2)) : Optional.empty();
    double value =
        unit.map(known -> known.toSi(Double.parseDouble(parts.group(1)))).orElse(Double.NaN);
    if (!(value >= least - ROUNDING * Math.abs(least) && value <= most * (1 + ROUNDING))) {
      throw new ParameterException(
          command.commandLine(), name + " takes " + expected + ", not '" + text + "'");
    }
    return Math.max(least, Math.min(most, value));
  }

  private Optional<Unit> unit(String symbol) {
    return Unit.of(symbol.isEmpty() && dimension == Dimension.ANGLE ? "deg" : symbol)
        .filter(dimension::takes);
  }
}
