package org.sagin.formats.internal.rows;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sagin.formats.Limits;
import org.sagin.formats.internal.text.BadRecord;
import org.sagin.formats.internal.text.Ledger;

/**
 * The points or the fixes of a KML file.
 *
 * <p>FlightAware writes one {@code gx:Track} named for the flight. ADS-B Exchange writes several of
 * one name, those on the ground clamped to it. Flightradar24 writes a timed point for each fix, in
 * a document named {@code flight/callsign}.
 */
final class KmlRows implements Xml.Visitor {
  private static final Pattern CALLSIGN =
      Pattern.compile("(?:[^/]*/ ?)?([A-Z0-9][A-Z0-9-]{1,9})/?-?");
  private static final Pattern BETWEEN = Pattern.compile("\\s*,\\s*|\\s+");

  private record Cell(String text, long line) {}

  private final Rows rows;
  private final Ledger ledger;
  private final boolean tracks;
  private final Deque<Cell> times = new ArrayDeque<>();
  private final Deque<Cell> coordinates = new ArrayDeque<>();
  private final Map<Column, String> data = new LinkedHashMap<>();
  private String dataName = "";
  private String documentCallsign = "";
  private String folderName = "";
  private int folder;
  private Row placemark;
  private String placemarkName = "";
  private boolean clamped;

  KmlRows(Rows rows, boolean tracks) {
    this.rows = rows;
    this.ledger = rows.source().ledger();
    this.tracks = tracks;
    this.placemark = rows.start(0);
  }

  @Override
  public void start(Xml at, String name) {
    switch (name) {
      case "Folder" -> {
        folder++;
        folderName = "";
      }
      case "Placemark" -> {
        placemark = rows.start(at.line());
        placemarkName = "";
        data.clear();
      }
      case "Data", "SimpleData" -> dataName = at.attribute("name");
      case "Track" -> clamped = false;
      default -> {}
    }
  }

  @Override
  public void end(Xml at, String name, String text) {
    switch (at.ancestor(1) + "/" + name) {
      case "Document/name" -> documentCallsign = callsign(text);
      case "Folder/name" -> folderName = text;
      case "Placemark/name" -> placemarkName = text;
      case "TimeStamp/when", "TimeSpan/begin" -> placemark.put("time", text);
      case "Point/coordinates" -> locate(placemark, text);
      case "Data/value", "SchemaData/SimpleData" -> keep(text);
      case "Track/altitudeMode" -> clamped = text.equals("clampToGround");
      case "Track/when" -> add(times, text, at);
      case "Track/coord" -> add(coordinates, text, at);
      default -> {
        if (name.equals("Track")) {
          endTrack();
        } else if (name.equals("Placemark")) {
          endPlacemark();
        }
      }
    }
  }

  /** Keeps a value of ExtendedData, in which GIS programs put a table's other columns. */
  private void keep(String text) {
    Column column = rows.column(dataName);
    if (column != null) {
      data.put(column, text);
    }
  }

  private void add(Deque<Cell> cells, String text, Xml at) {
    if (tracks) {
      rows.source().checkCount(cells.size(), Limits.FIXES, "fixes", at.line());
      cells.add(new Cell(text, at.line()));
    }
  }

  private void endTrack() {
    if (times.size() != coordinates.size()) {
      String counts = times.size() + " times, " + coordinates.size() + " positions";
      ledger.reject(
          new BadRecord("with times and positions that do not pair", counts), placemark.line());
      times.clear();
    }
    while (!times.isEmpty()) {
      Cell place = coordinates.remove();
      Row fix = rows.start(place.line());
      fix.put("time", times.remove().text());
      locate(fix, place.text());
      fix.put("on_ground", String.valueOf(clamped));
      fix.put("callsign", placemarkName.isEmpty() ? documentCallsign : placemarkName);
      fix.put(
          Column.PART, folder + "/" + (placemarkName.isEmpty() ? placemark.line() : placemarkName));
      rows.deliver(fix);
    }
    coordinates.clear();
    placemark.put(Column.PART, "track");
  }

  private void endPlacemark() {
    if (!tracks && placemark.has(Field.LATITUDE)) {
      placemark.put("name", placemarkName);
      data.forEach(placemark::put);
      rows.deliver(placemark);
    } else if (!tracks) {
      ledger.skip("drawn as a line or an area", placemark.line(), 1);
    } else if (placemark.has(Field.TIME) && placemark.has(Field.LATITUDE)) {
      String own = callsign(folderName);
      placemark.put("callsign", own.isEmpty() ? documentCallsign : own);
      placemark.put(Column.PART, String.valueOf(folder));
      rows.deliver(placemark);
    } else if (!placemark.has(Field.PART)) {
      ledger.skip("marking a place or a line, with no time", placemark.line(), 1);
    }
  }

  private static void locate(Row row, String text) {
    String[] parts = BETWEEN.split(text.substring(0, Math.min(text.length(), 200)), 4);
    row.put("longitude", parts[0]);
    row.put("latitude", parts.length > 1 ? parts[1] : "");
    row.put("altitude_m", parts.length > 2 ? parts[2] : "");
  }

  private static String callsign(String title) {
    Matcher callsign = CALLSIGN.matcher(title);
    return callsign.matches() ? callsign.group(1) : "";
  }
}
