package org.sagin.formats.internal.sites;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.sagin.formats.Limits;
import org.sagin.formats.internal.rows.Field;
import org.sagin.formats.internal.rows.Row;
import org.sagin.formats.internal.rows.RowSink;
import org.sagin.formats.internal.rows.Rows;
import org.sagin.formats.internal.rows.Vocabulary;
import org.sagin.formats.internal.text.BadRecord;
import org.sagin.formats.internal.text.Numbers;
import org.sagin.formats.internal.text.Source;
import org.sagin.formats.internal.text.Unit;
import org.sagin.formats.internal.text.Words;
import org.sagin.network.Geodetic;

/** Reads named points on the ground, which serve as sites or as airports. */
public final class Points implements RowSink {
  private static final Vocabulary NAMES =
      Vocabulary.positions()
          .with(
              Field.NAME,
              "name sitename stationname gatewayname airportname site station gateway"
                  + " teleport airport label title location city town municipality")
          .with(Field.ID, "id siteid stationid gatewayid")
          .with(Field.ALTITUDE, "altitude alt elevation elev ele height")
          .with(Field.IATA, "iata iatacode")
          .with(Field.ICAO, "icao icaocode")
          .with(Field.CODE, "ident code airportcode gpscode")
          .with(Field.KIND, "type");
  private static final List<String> OPENFLIGHTS =
      List.of(
          "id", "name", "", "", "iata", "icao", "lat", "lon", "altitude_ft", "", "", "", "", "");
  private static final List<String> HYPATIA = List.of("id", "name", "lat", "lon", "elevation_m");

  /** No ground is higher than this many metres, so a larger bare number is in feet. */
  private static final double HIGHEST_GROUND = 9000;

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
      long line) {}

  private final Source source;
  private final List<Point> points = new ArrayList<>();
  private final List<Integer> withoutUnit = new ArrayList<>();
  private String format = "";

  private Points(Source source) {
    this.source = source;
  }

  /** Reads at least one point. {@code things} names them in messages. */
  public static Points read(Source source, String things) throws IOException {
    Points all = new Points(source);
    all.format = new Rows(source, all).readPlaces(Rows.Wanted.POINTS);
    if (all.points.isEmpty()) {
      throw source
          .ledger()
          .nothingRead(things, "give each a name, a latitude and a longitude in degrees");
    }
    all.settleUnit();
    return all;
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
    return fields.contains(Field.POSITION)
        || (fields.contains(Field.LATITUDE) && fields.contains(Field.LONGITUDE));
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
    boolean hypatia =
        row.size() == 5
            && row.get(0).equals("0")
            && areNumbers(row, 2, 3, 4)
            && !areNumbers(row, 1);
    return hypatia ? HYPATIA : List.of();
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
    double altitude = Double.isNaN(height.value()) ? 0 : height.unit().toSi(height.value());
    if ((!height.unit().isLength() && height.unit() != Unit.UNSTATED)
        || Math.abs(altitude) > 100_000) {
      throw row.unreadable(Field.ALTITUDE);
    }
    source.checkCount(points.size() + 1L, Limits.SITES, "sites", row.line());
    if (height.unit() == Unit.UNSTATED && altitude != 0) {
      withoutUnit.add(points.size());
    }
    List<String> names = texts(row, Field.NAME, Field.IATA, Field.ICAO, Field.CODE, Field.ID);
    boolean closed = row.text(Field.KIND).toLowerCase(Locale.ROOT).startsWith("closed");
    points.add(
        new Point(
            names.isEmpty() ? "" : names.get(0),
            Words.name(row.text(Field.ID)),
            closed ? List.of() : texts(row, Field.IATA, Field.ICAO),
            texts(row, Field.IATA, Field.ICAO, Field.CODE),
            new Geodetic(place.latitude(), place.longitude(), altitude),
            row.line()));
  }

  private static List<String> texts(Row row, Field... fields) {
    return Stream.of(fields)
        .map(field -> Words.name(row.text(field)))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private void settleUnit() {
    boolean feet =
        withoutUnit.stream().anyMatch(i -> points.get(i).place().altitude() > HIGHEST_GROUND);
    if (!withoutUnit.isEmpty()) {
      source
          .ledger()
          .note(
              "heights have no unit and were read as "
                  + (feet ? "feet, since one is above 9,000" : "metres")
                  + "; a column named altitude_m or altitude_ft settles it");
    }
    for (int i : feet ? withoutUnit : List.<Integer>of()) {
      Point point = points.get(i);
      Geodetic place = point.place().withAltitude(Unit.FEET.toSi(point.place().altitude()));
      points.set(
          i,
          new Point(
              point.name(), point.id(), point.codes(), point.otherCodes(), place, point.line()));
    }
  }
}
