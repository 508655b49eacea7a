package org.sagin.formats.internal.rows;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sagin.formats.internal.text.BadRecord;
import org.sagin.formats.internal.text.Times;
import org.sagin.formats.internal.text.Unit;
import org.sagin.formats.internal.text.Words;

/** One record of any format: its cells by field. A cell that cannot be read is a BadRecord. */
public final class Row {
  private static final Field[] FIELDS = Field.values();
  private static final Pattern WITH_UNIT = Pattern.compile("(.{0,40}\\d) ?([A-Za-z/]{1,6})");
  private static final Pattern FLIGHT_LEVEL = Pattern.compile("FL ?(\\d{1,3})");

  /** A number, or NaN where the cell is empty, with the unit that the cell or its column states. */
  public record Measure(double value, Unit unit) {}

  private final Rows rows;
  private final long line;
  private final @Nullable Row outer;
  private final @Nullable String[] cells = new String[FIELDS.length];
  private final @Nullable Column[] columns = new Column[FIELDS.length];

  Row(Rows rows, long line, @Nullable Row outer) {
    this.rows = rows;
    this.line = line;
    this.outer = outer;
  }

  /** Sets a cell by its name, if the reader knows that name. */
  public void put(String name, String cell) {
    put(rows.column(name), cell);
  }

  void put(@Nullable Column column, String cell) {
    if (column == null) {
      return;
    }
    int index = index(column.field());
    Column held = columns[index];
    String text = cell.strip();
    if (held == null
        || cells[index] == null
        || (column.rank() < held.rank() && !Words.isNothing(text))) {
      columns[index] = column;
      cells[index] = Words.isNothing(text) ? null : text;
    }
  }

  @SuppressWarnings("EnumOrdinal") // Two arrays a row, not two maps: files have millions of rows.
  private static int index(Field field) {
    return field.ordinal();
  }

  public long line() {
    return line;
  }

  /** The fields that have a column here, with a value or without. */
  Set<Field> fields() {
    Set<Field> fields = EnumSet.noneOf(Field.class);
    for (Field field : FIELDS) {
      if (names(field)) {
        fields.add(field);
      }
    }
    return fields;
  }

  /** Whether the field has a column here, with a value or without. */
  public boolean names(Field field) {
    return columns[index(field)] != null;
  }

  public boolean has(Field field) {
    return cells[index(field)] != null;
  }

  /** This row if it has the field, else the nearest enclosing record that has, else this row. */
  public Row holder(Field field) {
    Row row = this;
    while (row != null && !row.has(field)) {
      row = row.outer;
    }
    return row == null ? this : row;
  }

  /** The cell, or an empty text. */
  public String text(Field field) {
    String cell = cells[index(field)];
    return cell == null ? "" : cell;
  }

  /** The vocabulary's name for the column that gave the field, or an empty text. */
  public String columnName(Field field) {
    Column column = columns[index(field)];
    return column == null ? "" : column.name();
  }

  /** A number with no thousands, or NaN where the cell is empty. */
  public double number(Field field) {
    return has(field) ? checked(rows.numbers().small(text(field)), field) : Double.NaN;
  }

  /** A number that may have thousands and a unit, as in {@code 35,000 ft} or {@code FL350}. */
  public Measure measure(Field field) {
    String cell = text(field);
    double value = cell.isEmpty() ? Double.NaN : rows.numbers().large(cell);
    if (cell.isEmpty() || !Double.isNaN(value)) {
      return new Measure(value, unit(field));
    }
    Matcher level = FLIGHT_LEVEL.matcher(cell);
    if (level.matches()) {
      return new Measure(Integer.parseInt(level.group(1)), Unit.FLIGHT_LEVELS);
    }
    Matcher parts = WITH_UNIT.matcher(cell);
    Unit unit = parts.matches() ? Unit.spelled(Words.key(parts.group(2))) : null;
    if (unit == null) {
      throw unreadable(field);
    }
    return new Measure(checked(rows.numbers().large(parts.group(1)), field), unit);
  }

  /** An angle in degrees, or NaN where the cell is empty. */
  public double degrees(Field field, String sides) {
    if (!has(field)) {
      return Double.NaN;
    }
    double value = checked(rows.numbers().degrees(text(field), sides), field);
    return unit(field) == Unit.RADIANS ? Math.toDegrees(value) : value;
  }

  /** Latitude and longitude in radians. */
  public record Place(double latitude, double longitude) {}

  /** Where the record is, or null if it does not say. */
  public @Nullable Place place() {
    if (has(Field.LATITUDE) && has(Field.LONGITUDE)) {
      return place(degrees(Field.LATITUDE, "NS"), degrees(Field.LONGITUDE, "EW"));
    }
    String cell = text(Field.POSITION);
    if (cell.isEmpty() || cell.equals(",")) {
      return null;
    }
    String[] parts = cell.split(";|, ", 5);
    parts = parts.length == 2 ? parts : cell.split(cell.indexOf(' ') < 0 ? "," : " +", 5);
    if (parts.length == 4 && cell.indexOf('.') < 0) {
      parts = new String[] {parts[0] + "," + parts[1], parts[2] + "," + parts[3]};
    }
    if (parts.length != 2) {
      throw unreadable(Field.POSITION);
    }
    return place(
        checked(rows.pairs().degrees(parts[0].strip(), "NS"), Field.POSITION),
        checked(rows.pairs().degrees(parts[1].strip(), "EW"), Field.POSITION));
  }

  private static Place place(double latitude, double longitude) {
    if (Math.abs(latitude) > 90) {
      throw new BadRecord("with a latitude outside -90 to 90 degrees", String.valueOf(latitude));
    }
    if (longitude < -180 || longitude > 360) {
      throw new BadRecord(
          "with a longitude outside -180 to 360 degrees", String.valueOf(longitude));
    }
    return new Place(
        Math.toRadians(latitude), Math.toRadians(longitude > 180 ? longitude - 360 : longitude));
  }

  /** Seconds since 1970, or NaN where the cell is empty. A time of day takes the row's date. */
  public double time(Field field) {
    if (!has(field)) {
      return Double.NaN;
    }
    String cell = text(field);
    if (names(Field.DATE) && field != Field.DATE) {
      String clock = unit(field) == Unit.SECONDS ? cell : Times.withColon(cell);
      if (Times.lacksDate(clock)) {
        double day = Math.floor(checked(time(Field.DATE), Field.DATE) / 86_400) * 86_400;
        return day + checked(rows.times().seconds(clock, Unit.UNSTATED, line), field);
      }
    }
    return checked(rows.times().seconds(cell, unit(field), line), field);
  }

  private Unit unit(Field field) {
    Column column = columns[index(field)];
    return column == null ? Unit.UNSTATED : column.unit();
  }

  private double checked(double value, Field field) {
    if (Double.isNaN(value)) {
      throw unreadable(field);
    }
    return value;
  }

  /** The fault of a cell that makes no sense. */
  public BadRecord unreadable(Field field) {
    String name = field.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return new BadRecord("with an unreadable " + name, text(field));
  }
}
