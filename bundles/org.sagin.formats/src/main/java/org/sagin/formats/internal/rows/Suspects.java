package org.sagin.formats.internal.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.sagin.formats.internal.text.Ledger;
import org.sagin.formats.internal.text.Words;

/** Finds, among the columns that were left, those that look as if they hold a missing field. */
public final class Suspects {
  private static final int OFFERED = 3;
  private static final String NUMBER = "[+-]?\\d[\\d.,' ]*";
  private static final String YES = "(?i)1([.,]0+)?|y|yes|true";
  private static final String CLOCK = ".*\\d:\\d\\d.*";
  private static final String TIME = CLOCK + "|1\\d{9}(\\d{3})?([.,]\\d+)?";
  private static final String DATE =
      ".*(\\d{4}-\\d\\d-\\d\\d|\\d\\d?[./-]\\w{1,3}[./-]\\d{4}).*|20\\d{6}";
  private static final Pattern WORD = Pattern.compile("(?i)(?!true|false)\\p{L}[^:]*|\\d{1,2}");
  private static final String AIRPORT = "[A-Z]{3,4}";
  private static final String ANGLE = "[NSEW+-]?\\d{1,3}([.,]\\d{2,}|°.*) ?[NSEW]?";

  /**
   * How a field's column looks: by its values alone, or by its name and values of a looser shape.
   */
  private record Look(Pattern values, Pattern name, Pattern valuesIfNamed) {}

  private static final Map<Field, Look> LOOKS = new EnumMap<>(Field.class);

  static {
    look(Field.TIME, TIME, "time|zeit|hora|heure|utc|epoch|stamp|^t$|sec", ".*\\d.*");
    look(Field.DEPARTURE, TIME, "dep|leav|off|start|time|ab", "\\d{3,4}.*|" + CLOCK);
    look(
        Field.ARRIVAL, "", "arr|land|eta|get|reach|until|an[k]|lleg", "\\d{3,4}(\\+\\d)?|" + CLOCK);
    look(Field.DATE, DATE, "date|datum|fecha|day|tag|jour", ".*\\d.*");
    look(
        Field.ZONE,
        "[A-Z][a-z]+/[A-Z][\\w/]+|(UTC|GMT)[+-]\\d.*|[+-]\\d\\d:\\d\\d",
        "zone|^tz|tz$|utc|gmt|offset",
        ".{1,8}");
    look(Field.LATITUDE, ANGLE, "lat|north|phi", ".*\\d.*");
    look(Field.LONGITUDE, ANGLE, "lon|lng|east|lambda", ".*\\d.*");
    look(Field.LATITUDE_MINUTES, "", "^min(ute)?s?\\d?$", "[0-5]?\\d([.,]\\d+)?");
    look(Field.NORTH_SOUTH, "(?i)n|s|north|south", "", "");
    look(Field.EAST_WEST, "(?i)e|w|o|east|west", "", "");
    look(
        Field.ALTITUDE,
        "FL ?\\d+|" + NUMBER + "ft",
        "^(?!rain).*(alt|height|elev|level|höhe|hoehe)|^[zh]m?$",
        NUMBER + "\\w*");
    look(Field.ALTITUDE_UNIT, "(?i)ft|feet|metres|meters", "unit|uom", "(?i)m|ft|feet|km|met.*");
    look(Field.SPEED, "", "speed|vel|spd|[ig]as|geschw", NUMBER + "[\\w/]*");
    look(Field.HEADING, "", "head|hdg|course|trk|track|kurs", NUMBER);
    look(
        Field.AIRCRAFT,
        "[A-Z0-9]{2,3}-?\\d{1,4}[A-Z]{0,2}(?<=[A-Z].{0,8})|[A-Z]{1,2}-[A-Z]{3,4}",
        "id$|call|fl[iu]g|flt|tail|reg|craft|plane|vehicle|target|label|^acid",
        "[^.:]*");
    look(Field.NAME, "\\p{L}.*", "name|nom", ".*");
    look(Field.ORIGIN, AIRPORT, "orig|from|dep|start|von", "\\D+");
    look(Field.DESTINATION, AIRPORT, "dest|^to|arr|end|nach", "\\D+");
    look(Field.CANCELLED, "", "cancel|cnl|cnx|annul|storn", ".*");
    look(
        Field.DAYS,
        "(?i)1234567|daily|(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\W.*",
        "day|freq|week|operat|tage|jours|d[ií]as",
        "[0-7._ -]{1,13}");
    look(
        Field.VALID_FROM,
        "",
        "valid|effect|period|season|start|begin|since|first|gültig",
        ".*\\d.*\\d.*");
    look(Field.MINUTE, "", "min(ute)?s?$|^m[im]$", "[0-5]?\\d");
    look(
        Field.RAIN,
        "",
        "^(?!.*(height|alt|year|annual|month|day|zone|fade|atten|margin|db)).*(rain(?<!terrain)|r001)",
        NUMBER);
    look(
        Field.RAINHEIGHT,
        "",
        "rain(?<!terrain).*(height|alt)|(height|alt).*rain(?<!terrain)|^hr(km|m)?$",
        NUMBER);
    look(Field.LINE_1, "1 .{50,}", "", "");
    look(Field.LINE_2, "2 .{50,}", "", "");
  }

  private final List<FileColumn> columns;
  private final Ledger ledger;

  Suspects(List<FileColumn> columns, Ledger ledger) {
    this.columns = columns;
    this.ledger = ledger;
  }

  private static void look(Field field, String values, String name, String valuesIfNamed) {
    LOOKS.put(
        field,
        new Look(Pattern.compile(values), Pattern.compile(name), Pattern.compile(valuesIfNamed)));
  }

  /** The columns that may hold the field, the likeliest first. */
  private List<FileColumn> of(Field field) {
    return columns.stream()
        .filter(column -> likeness(column, field) > 0)
        .sorted(Comparator.comparingInt(column -> -likeness(column, field)))
        .limit(OFFERED)
        .toList();
  }

  private static int likeness(FileColumn column, Field field) {
    Look look = LOOKS.get(field);
    if (look == null) {
      return 0;
    }
    List<String> cells = column.samples;
    boolean named =
        look.name.matcher(Words.key(column.name)).find() && all(cells, look.valuesIfNamed);
    boolean valued =
        switch (field) {
          case CANCELLED -> cells.stream().anyMatch(cell -> cell.matches("(?i).*cancel.*"));
          case NORTH_SOUTH, EAST_WEST ->
              all(cells, look.values)
                  && cells.stream().anyMatch(cell -> cell.matches("(?i)[swo].*"));
          default -> all(cells, look.values);
        };
    return (named ? 2 : 0) + (valued ? 1 : 0);
  }

  private static boolean all(List<String> cells, Pattern shape) {
    return cells.stream().allMatch(cell -> shape.matcher(cell).matches());
  }

  /** The lines that would give the field one of its likely columns. */
  public List<String> lines(Field field) {
    return of(field).stream().map(column -> line(field.word(), column.name)).toList();
  }

  /** One line that gives each of these fields its likeliest column; or none if one has none. */
  List<String> line(List<Field> fields) {
    List<FileColumn> chosen = new ArrayList<>();
    StringBuilder line = new StringBuilder("columns {");
    for (Field field : fields) {
      FileColumn column =
          of(field).stream().filter(other -> !chosen.contains(other)).findFirst().orElse(null);
      if (column == null) {
        return List.of();
      }
      line.append(chosen.isEmpty() ? " " : "  ")
          .append(field.word())
          .append(' ')
          .append(Ledger.literal(column.name));
      chosen.add(column);
    }
    return chosen.isEmpty() ? List.of() : List.of(line + " }");
  }

  /** A line of an import's block, such as {@code columns { time "Time Over" }}. */
  public static String line(String field, String column) {
    return "columns { " + field + " " + Ledger.literal(column) + " }";
  }

  /**
   * Warns if a column that was left looks as if it holds this field, which no column gave.
   *
   * @param things what it would hold, such as {@code time zones}
   * @return whether it has warned
   */
  public boolean warn(Field field, String things) {
    List<FileColumn> suspects = of(field);
    if (!suspects.isEmpty()) {
      FileColumn first = suspects.get(0);
      ledger.guess(
          "left " + first.name,
          left(first, first.samples.get(0)) + " may be " + things,
          List.of(line(field.word(), first.name), line("ignore", first.name)));
    }
    return !suspects.isEmpty();
  }

  /** The lines that would tell aircraft apart: by a likely column, else by any of a few words. */
  public List<String> linesOfAircraft() {
    List<String> likely = lines(Field.AIRCRAFT);
    return !likely.isEmpty()
        ? likely
        : columns.stream()
            .filter(column -> column.samples.size() > 1 && all(column.samples, WORD))
            .limit(OFFERED)
            .map(column -> line(Field.AIRCRAFT.word(), column.name))
            .toList();
  }

  /** Warns of parts of times that were left, given the fields that the file has. */
  public void warnOfClocks(Set<Field> fields) {
    if (fields.contains(Field.HOUR) && !fields.contains(Field.MINUTE)) {
      warn(Field.MINUTE, "the minutes of the times");
    }
    warnOf(
        "arr(ival)?(hour|hr)",
        "\\d\\d?",
        "be hours of arrival; if so, give the whole time in one column");
    warnOf(".*", "(?i)p\\.?m\\.?", "mark afternoons; if so, put them in the cells of the times");
  }

  /**
   * Warns of columns that say that a flight did not go as its row has it.
   *
   * @param onlyPlanned whether the rows have no actual departures
   */
  public void warnOfFates(boolean onlyPlanned) {
    warnOf(
        ".*diver(t|s).*",
        YES,
        "mark flights that were diverted; they fly to their planned destinations");
    warnOf(
        ".*(codeshare|duplicate).*",
        YES + "|iscodeshared",
        "mark code shares; each row flies as an aircraft of its own");
    warnOf(
        "(is|was)?(operated|operating|flown|active|completed|flew|flies|departed)",
        "(?i)0|n|no|false",
        "mark flights that do not fly; if so, remove their rows");
    warnOf(
        "via|(stop|stopover|layover)s?(airport|at)?",
        "[A-Z]{3,4}\\b.*|[1-9]",
        "be stops; the flights go straight to their destinations");
    if (onlyPlanned) {
      warnOf(
          "(dep[a-z]*)?delay.*",
          ".*[1-9].*",
          "be delays; the flights leave at their planned times");
    }
  }

  private void warnOf(String name, String value, String consequence) {
    Pattern shape = Pattern.compile(value);
    for (FileColumn column : columns) {
      if (Words.key(column.name).matches(name)) {
        column.samples.stream()
            .filter(shape.asMatchPredicate())
            .findFirst()
            .ifPresent(
                cell ->
                    ledger.guess(
                        "left " + column.name,
                        left(column, cell) + " may " + consequence,
                        List.of(line("ignore", column.name))));
      }
    }
  }

  private static String left(FileColumn column, String cell) {
    return "the column "
        + Ledger.quote(column.name)
        + " was left, but values such as "
        + Ledger.quote(cell);
  }

  /** Warns of columns that look like a site's climate, given the fields that the file has. */
  public void warnOfRain(Set<Field> fields) {
    if (!fields.contains(Field.RAIN)) {
      warn(Field.RAIN, "rain rates");
    }
    if (!fields.contains(Field.RAINHEIGHT) && !warn(Field.RAINHEIGHT, "rain heights")) {
      warnOf(
          "h0(km|m)?|.*isotherm.*",
          NUMBER,
          "be heights of the 0 °C isotherm; if so, add 0.36 km and call it 'rain height'");
    }
  }

  /** Warns of columns that would change a position: hemispheres and minutes that were left. */
  public void warnOfPositions() {
    warn(Field.NORTH_SOUTH, "hemispheres");
    warn(Field.EAST_WEST, "hemispheres");
    warnOf(
        ".*(quad|hemi).*",
        "(?i).*\\b(s|w|[ns]w|se|(south|west).*)\\b.*",
        "be hemispheres; if so, give the angles their signs");
    warnOf(
        "(lat|lon|lng).*sign",
        "-1|neg.*",
        "be the angles' signs; if so, put them before the angles");
    warn(Field.LATITUDE_MINUTES, "minutes of arc");
    warn(Field.ALTITUDE_UNIT, "the unit of the altitudes");
  }
}
