package org.sagin.formats.internal.sites;

import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sagin.formats.AltitudeUnit;
import org.sagin.formats.ImportKind;
import org.sagin.formats.Limits;
import org.sagin.formats.internal.rows.Field;
import org.sagin.formats.internal.rows.RainNames;
import org.sagin.formats.internal.rows.Row;
import org.sagin.formats.internal.rows.RowSink;
import org.sagin.formats.internal.rows.Rows;
import org.sagin.formats.internal.rows.Suspects;
import org.sagin.formats.internal.rows.Vocabulary;
import org.sagin.formats.internal.text.BadRecord;
import org.sagin.formats.internal.text.Ledger;
import org.sagin.formats.internal.text.Numbers;
import org.sagin.formats.internal.text.Source;
import org.sagin.formats.internal.text.Unit;
import org.sagin.formats.internal.text.Words;
import org.sagin.formats.internal.text.Zones;
import org.sagin.network.Geodetic;
import org.sagin.network.Rainfall;

/** Reads named points on the ground, which serve as sites or as airports. */
public final class Points implements RowSink {
  private static final Vocabulary NAMES =
      Vocabulary.positions()
          .with(
              Field.NAME,
              "name sitename stationname gatewayname airportname site station gateway"
                  + " teleport airport label title location city town municipality")
          .with(Field.ID, "id siteid stationid gatewayid")
          .with(
              Field.ALTITUDE, "altitude alt elevation elev ele height höhe altitud groundelevation")
          .with(Field.IATA, "iata iatacode codeiata")
          .with(Field.ICAO, "icao icaocode icaoid codeicao")
          .with(
              Field.CODE,
              "ident code airportcode gpscode faa faacode faaid arptid locid lid localcode")
          .with(
              Field.LABEL,
              "facilityname arptname locationname placename cityname facility place description desc nom nombre nome standort bezeichnung")
          .with(Field.ZONE, "tzone tzdatabasetimezone tzname timezone tz")
          .with(Field.RAIN, RainColumns.RATE_NAMES)
          .with(RainNames::read)
          .with(Field.RAINHEIGHT, RainColumns.HEIGHT_NAMES)
          .with(Field.KIND, "type");
  private static final List<String> OPENFLIGHTS =
      List.of(
          "id",
          "name",
          "",
          "",
          "iata",
          "icao",
          "lat",
          "lon",
          "altitude_ft",
          "",
          "",
          "timezone",
          "",
          "");
  private static final List<String> HYPATIA = List.of("id", "name", "lat", "lon", "elevation_m");

  /** The same, with each station's place in the Earth's frame after it. */
  private static final List<String> HYPATIA_EXTENDED =
      List.of("id", "name", "lat", "lon", "elevation_m", "", "", "");

  private static final List<String> GEONAMES =
      List.of("id,name,,,lat,lon,,,,,,,,,,elevation_m,ground_elevation_m,timezone,".split(",", -1));

  /** No ground is higher than this many metres, so a larger bare number is in feet. */
  private static final double HIGHEST_GROUND = 9000;

  private static final List<String> UNIT_LINES = List.of("altitudes in ft", "altitudes in m");
  private static final Pattern FILLER = Pattern.compile("-0*9{3,}([.,][09]*)?");

  /**
   * A point as its file gives it.
   *
   * @param name its name, else its code or id; may be empty
   * @param id the publisher's own id for it; may be empty
   * @param codes its IATA and ICAO codes
   * @param otherCodes codes of no stated kind, and those of a closed airport
   */
  public record Point(
      String name,
      String id,
      List<String> codes,
      List<String> otherCodes,
      Geodetic place,
      @Nullable ZoneId zone,
      Rainfall rainfall,
      long line) {}

  private final Source source;
  private final ImportKind kind;
  private final @Nullable Unit stated;
  private final List<Point> points = new ArrayList<>();
  private final List<Integer> withoutUnit = new ArrayList<>();
  private String format = "";

  private Points(Source source, ImportKind kind) {
    this.source = source;
    this.kind = kind;
    this.stated =
        source
            .options()
            .altitudes()
            .map(unit -> unit == AltitudeUnit.FEET ? Unit.FEET : Unit.METRES)
            .orElse(null);
  }

  /** Reads at least one site or airport. */
  public static Points read(Source source, ImportKind kind) throws IOException {
    Points all = new Points(source, kind);
    Rows rows = new Rows(source, all);
    all.format = rows.read();
    if (all.points.isEmpty()) {
      throw rows.nothingRead(
          kind.name().toLowerCase(Locale.ROOT),
          "give each a name, a latitude and a longitude in degrees");
    }
    Suspects suspects = rows.suspects();
    suspects.warnOfPositions();
    if (rows.titleSays(
        "degrees? (west|south)|(west|south)( is)? positive|positive (to the )?(west|south)")) {
      source
          .ledger()
          .guess(
              "sides",
              "the lines above the table speak of west or south, but angles with no sign were read as east and north; say it in the heading, as in 'Longitude (°W)'");
    }
    all.settleUnit(rows.titleSays("feet|ft"));

    if (kind == ImportKind.SITES) {
      all.doubt(suspects);
      suspects.warnOfRain(rows.columns().fields());
      RainColumns.warnOfOtherFigure(rows.columns(), source.ledger());
      RainColumns.warnOfRivals(rows.columns(), source.ledger());
    }
    return all;
  }

  private void doubt(Suspects suspects) {
    if (points.stream().allMatch(point -> point.name().isEmpty())) {
      suspects.warn(Field.NAME, "names");
    }
    if (points.stream().allMatch(point -> point.place().altitude() == 0)) {
      suspects.warn(Field.ALTITUDE, "heights");
    }
    points.stream()
        .filter(point -> point.place().latitude() == 0 && point.place().longitude() == 0)
        .findFirst()
        .filter(point -> points.size() > 1)
        .ifPresent(
            point ->
                source
                    .ledger()
                    .guess(
                        "zero",
                        "the site on line "
                            + point.line()
                            + " is at latitude and longitude 0, which often stands for no position"));
  }

  public List<Point> points() {
    return points;
  }

  public String format() {
    return format;
  }

  @Override
  public Vocabulary vocabulary() {
    return NAMES;
  }

  @Override
  public boolean suffices(Set<Field> fields) {
    return isLocated(fields);
  }

  @Override
  public ImportKind kind() {
    return kind;
  }

  @Override
  public List<Field> missing(Set<Field> fields) {
    return Stream.of(Field.LATITUDE, Field.LONGITUDE)
        .filter(field -> !isLocated(fields) && !fields.contains(field))
        .toList();
  }

  @Override
  public String needs() {
    return "a latitude and a longitude";
  }

  @Override
  public List<String> namesOfHeaderless(List<String> row) {
    if (row.size() >= 11 && row.size() <= 15 && areNumbers(row, 0, 6, 7) && !areNumbers(row, 1)) {
      return OPENFLIGHTS;
    }
    if (row.size() == GEONAMES.size() && areNumbers(row, 0, 4, 5) && row.get(6).matches("[A-Z]")) {
      return GEONAMES;
    }
    if (row.size() < 5
        || !row.get(0).strip().matches("\\d+")
        || !areNumbers(row, 2, 3, 4)
        || areNumbers(row, 1)) {
      return List.of();
    }
    if (row.size() == HYPATIA_EXTENDED.size() && areNumbers(row, 5, 6, 7)) {
      return row.subList(5, 8).stream().anyMatch(cell -> cell.matches(" *-?\\d{7}\\b.*"))
          ? HYPATIA_EXTENDED
          : List.of();
    }
    return row.get(0).equals("0") && String.join("", row.subList(5, row.size())).isBlank()
        ? HYPATIA
        : List.of();
  }

  private static boolean areNumbers(List<String> row, int... columns) {
    return Arrays.stream(columns).allMatch(i -> Numbers.isNumber(row.get(i)));
  }

  @Override
  public void accept(Row row) {
    Row.Place place = row.place();
    if (place == null) {
      throw new BadRecord("without a position", "");
    }
    Row.Measure height = row.measure(Field.ALTITUDE);
    if (height.value() < 0 && FILLER.matcher(row.text(Field.ALTITUDE)).matches()) {
      source
          .ledger()
          .guess(
              "filler",
              "heights such as "
                  + Ledger.quote(row.text(Field.ALTITUDE))
                  + " on line "
                  + row.line()
                  + " were taken for none, and set to 0");
      height = new Row.Measure(0, Unit.METRES);
    }
    height = stated == null ? height : new Row.Measure(height.value(), stated);
    double altitude = Double.isNaN(height.value()) ? 0 : height.unit().toSi(height.value());
    if ((!height.unit().isLength() && height.unit() != Unit.UNSTATED)
        || Math.abs(altitude) > 100_000) {
      throw row.unreadable(Field.ALTITUDE);
    }
    source.checkCount(points.size() + 1L, Limits.SITES, "sites", row.line());
    if (height.unit() == Unit.UNSTATED && altitude != 0) {
      withoutUnit.add(points.size());
    }
    String name =
        Stream.of(Field.NAME, Field.IATA, Field.ICAO, Field.CODE, Field.ID, Field.LABEL)
            .map(field -> Words.name(row.text(field)))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    boolean airport = kind == ImportKind.AIRPORTS;
    boolean closed = airport && row.text(Field.KIND).toLowerCase(Locale.ROOT).startsWith("closed");
    // An offset says nothing of summer time, so only a region's name is an airport's zone.
    String zone = airport ? row.text(Field.ZONE) : "";
    points.add(
        new Point(
            name,
            airport ? Words.name(row.text(Field.ID)) : "",
            closed || !airport ? List.of() : texts(row, Field.IATA, Field.ICAO),
            airport ? texts(row, Field.IATA, Field.ICAO, Field.CODE) : List.of(),
            new Geodetic(place.latitude(), place.longitude(), altitude),
            zone.contains("/") ? Zones.read(zone) : null,
            airport ? Rainfall.UNKNOWN : RainColumns.read(row, source.ledger()),
            row.line()));
  }

  private static List<String> texts(Row row, Field... fields) {
    return Stream.of(fields)
        .map(field -> Words.name(row.text(field)))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private void settleUnit(boolean titleSaysFeet) {
    List<Point> high =
        withoutUnit.stream()
            .map(points::get)
            .filter(point -> point.place().altitude() > HIGHEST_GROUND)
            .toList();
    // Among many heights, one that is too high for metres is more likely a filler than a mountain.
    boolean feet =
        high.size() > 1
            || (high.size() == 1 && (withoutUnit.size() < 3 || kind == ImportKind.AIRPORTS));
    Ledger ledger = source.ledger();
    if (high.size() == 1 && !feet) {
      throw source.faultOffering(
          high.get(0).line(),
          "altitude-unit",
          "the heights may be feet or metres: the file does not say, and only one is above 9,000",
          UNIT_LINES,
          "correct that one");
    }
    if (!withoutUnit.isEmpty() && titleSaysFeet && !feet) {
      ledger.guess(
          "title",
          "heights were read as metres, but the lines above the table speak of feet",
          UNIT_LINES);
    } else if (!withoutUnit.isEmpty()) {
      ledger.note(
          "heights have no unit and were read as "
              + (feet ? "feet, since they reach above 9,000" : "metres"));
    }
    for (int i : feet ? withoutUnit : List.<Integer>of()) {
      Point point = points.get(i);
      Geodetic place = point.place().withAltitude(Unit.FEET.toSi(point.place().altitude()));
      points.set(
          i,
          new Point(
              point.name(),
              point.id(),
              point.codes(),
              point.otherCodes(),
              place,
              point.zone(),
              point.rainfall(),
              point.line()));
    }
  }
}
