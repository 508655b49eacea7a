package org.sagin.formats.internal.sites;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sagin.formats.internal.rows.Column;
import org.sagin.formats.internal.rows.Columns;
import org.sagin.formats.internal.rows.Field;
import org.sagin.formats.internal.rows.Row;
import org.sagin.formats.internal.rows.Suspects;
import org.sagin.formats.internal.text.BadRecord;
import org.sagin.formats.internal.text.Ledger;
import org.sagin.formats.internal.text.Unit;
import org.sagin.network.Rainfall;

/** Reads a site's rain. A cell that makes no sense costs the site only that figure, and warns. */
final class RainColumns {
  static final String RATE_NAMES =
      "r001 r001mmh r001mmhr rainrate rainratemmh rainratemmhr rain rainmmh rainmmhr rainrate001";
  static final String HEIGHT_NAMES = "rainheight rainaltitude";

  private static final double MILLIMETRES_AN_INCH = 25.4;
  private static final double MOST_RATE = 300;
  private static final double MOST_HEIGHT = 10_000;
  private static final Pattern RATE_WITH_UNIT =
      Pattern.compile("(\\d{1,3}(?:\\.\\d+)?) ?(mm|in)/hr?");

  private RainColumns() {}

  static Rainfall read(Row row, Ledger ledger) {
    return new Rainfall(
        figure(row, Field.RAIN, RainColumns::rate, MOST_RATE, "rain rate of 0 to 300 mm/h", ledger),
        figure(
            row,
            Field.RAINHEIGHT,
            RainColumns::height,
            MOST_HEIGHT,
            "rain height of 0 to 10 km",
            ledger));
  }

  private static double figure(
      Row row, Field field, ToDoubleFunction<Row> reader, double most, String what, Ledger ledger) {
    if (!row.has(field)) {
      return Double.NaN;
    }
    double value;
    try {
      value = reader.applyAsDouble(row);
    } catch (BadRecord unreadable) {
      value = Double.NaN;
    }
    if (value >= 0 && value <= most) {
      return value;
    }
    ledger.guess(
        field.word(),
        "%s on line %d is no %s, so it and its like were left out"
            .formatted(Ledger.quote(row.text(field)), row.line(), what));
    return Double.NaN;
  }

  private static double rate(Row row) {
    Matcher withUnit = RATE_WITH_UNIT.matcher(row.text(Field.RAIN));
    if (withUnit.matches()) {
      return Double.parseDouble(withUnit.group(1))
          * (withUnit.group(2).equals("in") ? MILLIMETRES_AN_INCH : 1);
    }
    boolean inches = row.column(Field.RAIN).unit() == Unit.INCHES_AN_HOUR;
    return row.number(Field.RAIN) * (inches ? MILLIMETRES_AN_INCH : 1);
  }

  /** The user's word holds, but a year's rainfall easily passes for a rate. */
  static void warnOfOtherFigure(Columns columns, Ledger ledger) {
    columns
        .heading(Column.Remark.OTHER_FIGURE)
        .ifPresent(
            name ->
                ledger.guess(
                    "other rain",
                    "the column "
                        + Ledger.quote(name)
                        + " was read as the rate in mm/h that is exceeded for 0.01 % of the year,"
                        + " but its heading speaks of another figure"));
  }

  static void warnOfRivals(Columns columns, Ledger ledger) {
    for (Field field : List.of(Field.RAIN, Field.RAINHEIGHT)) {
      List<String> headings = columns.headings(field);
      if (headings.size() > 1) {
        ledger.guess(
            "rival " + field.word(),
            "the columns %s each look like %s, and only one counts for a site"
                .formatted(
                    Ledger.list(headings), field == Field.RAIN ? "rain rates" : "rain heights"),
            headings.stream().map(heading -> Suspects.line(field.word(), heading)).toList());
      }
    }
  }

  /** A bare number is in kilometres, as ITU gives it, unless it is too large for that. */
  private static double height(Row row) {
    boolean plain = row.text(Field.RAINHEIGHT).matches("\\d[.,]\\d+");
    Unit column = row.column(Field.RAINHEIGHT).unit();
    if (plain && (column == Unit.UNSTATED || column == Unit.KILOMETRES)) {
      // In 4,569 km the comma can only be a decimal one.
      return Unit.KILOMETRES.toSi(Double.parseDouble(row.text(Field.RAINHEIGHT).replace(',', '.')));
    }
    Row.Measure height = row.measure(Field.RAINHEIGHT);
    if (height.unit() == Unit.UNSTATED) {
      return (height.value() < 100 ? Unit.KILOMETRES : Unit.METRES).toSi(height.value());
    }
    return height.unit().isLength() ? height.unit().toSi(height.value()) : Double.NaN;
  }
}
