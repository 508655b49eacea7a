package org.sagin.formats.internal.rows;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sagin.formats.Account;
import org.sagin.formats.ImportException;
import org.sagin.formats.ImportOptions;
import org.sagin.formats.internal.text.Angles;
import org.sagin.formats.internal.text.Ledger;
import org.sagin.formats.internal.text.Source;
import org.sagin.formats.internal.text.Words;
import org.sagin.formats.internal.text.Zones;

/** One file's columns: what each means, by the user's word or else by its name and first value. */
public final class Columns {
  private static final int REMEMBERED = 4096;

  /** With no such column after it, a "mon" holds months. */
  private static final Pattern TUESDAY = Pattern.compile("(?is)\\bmon\\b.{1,40}\\btues?\\b");

  /** With no such column, a "lat_s" holds degrees south. */
  private static final Pattern LATITUDE_MINUTES = Pattern.compile("(?i)lat(itude)?[\\W_]{0,2}m");

  private final Source source;
  private final Vocabulary vocabulary;
  private final Map<String, Column> stated = new HashMap<>();
  private final Set<String> ignored = new HashSet<>();
  private final Set<Field> taken = EnumSet.noneOf(Field.class);
  private final Map<String, FileColumn> byName = new LinkedHashMap<>();
  private final Map<String, FileColumn> unlisted = new HashMap<>();
  private final Set<String> seen = new HashSet<>();

  Columns(Source source, RowSink sink) {
    this.source = source;
    this.vocabulary = sink.vocabulary();
    List<Field> fields = Field.statable(sink.kind());
    for (Account.Column column : source.options().columns()) {
      if (column.field().equals(ImportOptions.IGNORE)) {
        ignored.add(key(column.name()));
        continue;
      }
      Field field =
          fields.stream()
              .filter(candidate -> candidate.word().equals(column.field()))
              .findFirst()
              .orElseThrow(
                  () ->
                      source.fault(
                          0,
                          "unknown-field",
                          "there is no field " + Ledger.quote(column.field()),
                          "use one of "
                              + String.join(", ", fields.stream().map(Field::word).toList())));
      stated.put(key(column.name()), vocabulary.stated(field, column.name()));
      taken.addAll(field.rivals());
    }
  }

  private static String key(String name) {
    String key = Words.key(name);
    return key.isEmpty() ? name.strip() : key;
  }

  /** The column of this name, which from now on is one of the file's. */
  FileColumn named(String name) {
    FileColumn column = byName.get(name);
    if (column == null) {
      column = trial(name);
      if (byName.size() < REMEMBERED) {
        byName.put(name, column);
        seen.add(key(name));
        if (column.meaning != null) {
          seen.add(column.meaning.name());
        }
      }
    }
    return column;
  }

  /** A table's second column of one name. It is listed with its number, and can be named so. */
  FileColumn repeated(String name, int number) {
    FileColumn column = named((name + " #" + number).strip());
    if (!column.settled) {
      FileColumn first = trial(name);
      column.meaning = first.settled ? null : first.meaning;
    }
    return column;
  }

  /** A column that a format has without naming it, such as a GPX point's time. */
  FileColumn implied(String name) {
    FileColumn column = unlisted.get(name);
    if (column == null) {
      column = trial(name);
      if (unlisted.size() < REMEMBERED) {
        unlisted.put(name, column);
      }
    }
    return column;
  }

  /** What a column of this name would be. */
  FileColumn trial(String name) {
    String key = key(name);
    Column own = stated.get(key);
    Column known = own == null ? vocabulary.find(name) : own;
    boolean dismissed =
        own == null && (ignored.contains(key) || (known != null && taken.contains(known.field())));
    FileColumn column = new FileColumn(name, dismissed ? null : known);
    column.dismissed = dismissed;
    column.settled = dismissed || own != null;
    return column;
  }

  /** Lets a column's first value decide, where its name can mean two things. */
  void settle(FileColumn column, String cell) {
    String text = cell.strip();
    if (Words.isNothing(text)) {
      return;
    }
    column.settled = true;
    Column meaning = byValue(column, key(column.name), text);
    column.meaning = meaning != null && taken.contains(meaning.field()) ? null : meaning;
  }

  private @Nullable Column byValue(FileColumn column, String key, String cell) {
    Column meaning = column.meaning;
    boolean placed = vocabulary.find("position") != null;
    if (placed && (meaning == null || key.equals("location")) && isPosition(key, cell)) {
      return new Column(Field.POSITION, key, Vocabulary.LAST_RESORT);
    }
    Field line =
        meaning == null && vocabulary.find("line1") != null ? ListedLines.lineOf(cell) : null;
    if (line != null) {
      return new Column(line, key, Vocabulary.LAST_RESORT);
    }
    if (meaning == null) {
      return placed && key.matches("hemi?s?(phere)?\\d*") ? side(cell) : null;
    }
    boolean digits = cell.chars().anyMatch(Character::isDigit);
    // A logbook's "Off" and "On" are times, and another table's may be anything.
    if (meaning.field().isTime()
        && key.matches("off|out|on|in")
        && !cell.matches("(?i)\\d{3,4}[ZL]?|.*\\d:\\d\\d.*")) {
      return null;
    }
    return switch (meaning.field()) {
      case NORTH_SOUTH -> digits ? meaning.as(Field.LATITUDE, Vocabulary.LAST_RESORT) : meaning;
      case EAST_WEST -> digits ? meaning.as(Field.LONGITUDE, Vocabulary.LAST_RESORT) : meaning;
      case DEPARTURE ->
          isAirport(cell) ? meaning.as(Field.ORIGIN, Vocabulary.LAST_RESORT) : meaning;
      case ARRIVAL ->
          isAirport(cell) ? meaning.as(Field.DESTINATION, Vocabulary.LAST_RESORT) : meaning;
      case VALIDITY -> Moments.period(cell).size() == 2 ? meaning : null;
      case LATITUDE_SECONDS ->
          key.equals("lats") && !LATITUDE_MINUTES.matcher(source.head()).find()
              ? meaning.as(Field.LATITUDE, Vocabulary.LAST_RESORT).with(Column.Remark.SOUTH_OR_WEST)
              : meaning;
      case MONDAY ->
          key.equals("mon") && !TUESDAY.matcher(source.head()).find()
              ? meaning.as(Field.MONTH, Vocabulary.LAST_RESORT)
              : meaning;
      case ZONE ->
          meaning.rank() >= Vocabulary.LAST_RESORT
                  && !Moments.saysLocal(cell)
                  && (Zones.read(cell) == null || cell.matches("[\\d.]+"))
              ? null
              : meaning;
      default -> meaning;
    };
  }

  private static boolean isPosition(String key, String cell) {
    return Angles.isWkt(cell)
        || (key.matches("(geo)?location|geopoint|gps")
            && cell.matches("\\W?-?\\d+\\.\\d+[°NS ]*[,; ] ?-?\\d+\\.\\d+[°EW ]*\\W?"));
  }

  private static boolean isAirport(String cell) {
    return cell.matches("(?!TBA|TBD|CNL|CNX|CANC)[A-Z]{3,4}|\\D+\\([A-Z]{3}[A-Z/]*\\)");
  }

  /** The column of hemispheres that has this value, or null. */
  static @Nullable Column side(String cell) {
    String text = cell.strip();
    if (text.matches("(?i)n|s|(north|south)(ern)?")) {
      return new Column(Field.NORTH_SOUTH, "", Vocabulary.LAST_RESORT);
    }
    return text.matches("(?i)e|w|(east|west)(ern)?")
        ? new Column(Field.EAST_WEST, "", Vocabulary.LAST_RESORT)
        : null;
  }

  /** Whether the file has columns of all these names, which tells its publisher. */
  public boolean saw(String... names) {
    return seen.containsAll(List.of(names));
  }

  public boolean isStated(Field field) {
    return taken.contains(field);
  }

  /** The first column that the user names and that is not among these, or null. */
  @Nullable String missingFrom(List<String> names) {
    List<String> keys = names.stream().map(Columns::key).toList();
    return source.options().columns().stream()
        .map(Account.Column::name)
        .filter(name -> !keys.contains(key(name)))
        .findFirst()
        .orElse(null);
  }

  ImportException unknown(String name, List<String> names) {
    List<String> present = names.stream().filter(other -> !other.isBlank()).toList();
    return source.fault(
        0,
        "unknown-column",
        "the file has no column " + Ledger.quote(name),
        present.isEmpty()
            ? "it has no named columns, so remove the line"
            : "its columns are " + Ledger.list(present));
  }

  /** The fields for which the file has a column. */
  public Set<Field> fields() {
    Set<Field> fields = EnumSet.noneOf(Field.class);
    for (FileColumn column : byName.values()) {
      if (column.meaning != null) {
        fields.add(column.meaning.field());
      }
    }
    return fields;
  }

  /** The fields that these values would give, without making their names the file's columns. */
  Set<Field> fieldsOf(List<Map.Entry<String, String>> values) {
    Set<Field> fields = EnumSet.noneOf(Field.class);
    for (Map.Entry<String, String> value : values) {
      Column meaning = implied(value.getKey()).meaning;
      if (meaning != null) {
        fields.add(meaning.field());
      }
      if (isPosition(key(value.getKey()), value.getValue())) {
        fields.add(Field.POSITION);
      }
    }
    return fields;
  }

  /** The heading of the first column in use that has this remark. */
  public Optional<String> heading(Column.Remark remark) {
    return byName.values().stream()
        .filter(
            column -> column.used && column.meaning != null && column.meaning.remark() == remark)
        .map(column -> column.name)
        .findFirst();
  }

  /** The headings of all the columns that could give a field. */
  public List<String> headings(Field field) {
    return byName.values().stream()
        .filter(column -> column.meaning != null && column.meaning.field() == field)
        .map(column -> column.name)
        .toList();
  }

  List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** The columns of unknown meaning that have values, and that the user has not ruled out. */
  List<FileColumn> unknownColumns() {
    return byName.values().stream()
        .filter(
            column ->
                column.meaning == null
                    && !column.dismissed
                    && !column.samples.isEmpty()
                    && !column.name.isBlank())
        .toList();
  }

  /** Refuses the file if it lacks a column that the user names. */
  void checkStated() {
    String missing = missingFrom(names());
    if (missing != null) {
      throw unknown(missing, names());
    }
  }

  /** Enters in the ledger what became of each column. */
  public void close() {
    checkStated();
    List<Account.Column> all = new ArrayList<>();
    for (FileColumn column : byName.values()) {
      Column meaning = column.used ? column.meaning : null;
      if (meaning != null || !column.name.isBlank()) {
        all.add(
            new Account.Column(
                Words.name(column.name), meaning == null ? "" : meaning.field().word()));
      }
    }
    source.ledger().columns(all);
  }
}
