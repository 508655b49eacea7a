package org.sagin.formats.internal.flights;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sagin.formats.Account;
import org.sagin.formats.Limits;
import org.sagin.formats.internal.rows.Field;
import org.sagin.formats.internal.rows.Row;
import org.sagin.formats.internal.rows.Rows;
import org.sagin.formats.internal.text.BadRecord;
import org.sagin.formats.internal.text.Ids;
import org.sagin.formats.internal.text.Ledger;
import org.sagin.formats.internal.text.Source;
import org.sagin.formats.internal.text.Times;
import org.sagin.formats.internal.text.Unit;
import org.sagin.formats.internal.text.Words;
import org.sagin.network.Track;

/**
 * Sorts a file's fixes by aircraft. Rows belong together by their flight id, else their address,
 * else their callsign: so an airframe that flies several legs a day is one aircraft.
 */
final class Recordings {
  private static final Set<String> YES =
      Set.of("true", "1", "1.0", "t", "y", "yes", "g", "ground", "wahr", "vrai", "verdadero");
  private static final List<Field> IDENTITIES =
      List.of(Field.PART, Field.ID, Field.ADDRESS, Field.CALLSIGN);
  private static final double LONGEST_SNAPSHOT = 600;
  private static final double HALF_A_DAY = 43_200;
  private static final double LONGEST_RECORDING = 3653 * 86_400.0;
  private static final Row.Measure ON_THE_GROUND = new Row.Measure(0, Unit.METRES);
  private static final Identity NOBODY = new Identity(Field.CALLSIGN, "");

  private record Identity(Field field, String text) implements Comparable<Identity> {
    @Override
    public int compareTo(Identity other) {
      return field == other.field ? text.compareTo(other.text) : field.compareTo(other.field);
    }
  }

  private final Source source;
  private final Rows rows;
  private final Ledger ledger;
  private final String blockName;
  private final Altitudes altitudes;
  private final Map<Identity, Recording> aircraft = new HashMap<>();
  private long fixes;
  private long timedByLastContact;
  private long withoutAltitude;
  private double first = Double.POSITIVE_INFINITY;
  private boolean dateless;
  private long firstLine;
  private double last = Double.NEGATIVE_INFINITY;

  Recordings(Source source, Rows rows, String blockName, Altitudes altitudes) {
    this.rows = rows;
    this.source = source;
    this.ledger = source.ledger();
    this.blockName = blockName;
    this.altitudes = altitudes;
  }

  boolean isEmpty() {
    return aircraft.isEmpty();
  }

  void accept(Row row) {
    Row.Place place = row.place();
    // Flightradar24's granular files flag such rows with N, and the others with P.
    if (place == null || row.text(Field.UNLOCATED).equals("N")) {
      ledger.skip("without a position", row.line(), 1);
      return;
    }
    boolean saysGround = row.text(Field.ALTITUDE).equalsIgnoreCase("ground");
    Row.Measure altitude = saysGround ? ON_THE_GROUND : altitudes.of(row);
    boolean grounded =
        saysGround || YES.contains(row.text(Field.ON_GROUND).toLowerCase(Locale.ROOT));
    // To the microsecond, as a track keeps it, so that distinct times stay distinct.
    double time = Math.rint(time(row) * 1e6) / 1e6;
    source.checkCount(++fixes, Limits.FIXES, "fixes", row.line());
    Recording recording = recording(row);
    recording.add(time, place, altitude, grounded, row.line());
    recording.call(row.holder(Field.CALLSIGN).text(Field.CALLSIGN), time);
    withoutAltitude += !grounded && Double.isNaN(altitude.value()) ? 1 : 0;
    firstLine = time < first ? row.line() : firstLine;
    first = Math.min(first, time);
    last = Math.max(last, time);
    if (recording.size() == 1) {
      noteMotion(row, recording);
    }
  }

  /** The row's own time, else that of the snapshot or trace around it, else its last contact. */
  private double time(Row row) {
    Row holder = row.holder(Field.TIME);
    if (holder.has(Field.TIME)) {
      double offset = row.has(Field.OFFSET) ? row.number(Field.OFFSET) : 0;
      if (Math.abs(offset) > 1e9) {
        throw row.unreadable(Field.OFFSET);
      }
      dateless |= Times.lacksDate(holder.text(Field.TIME)) && !holder.names(Field.DATE);
      return holder.time(Field.TIME) + offset;
    }
    if (row.has(Field.LAST_HEARD) && !row.names(Field.TIME)) {
      double heard = row.time(Field.LAST_HEARD);
      timedByLastContact++;
      return heard;
    }
    if (row.has(Field.DATE) && !row.names(Field.TIME)) {
      return row.time(Field.DATE);
    }
    throw new BadRecord("without a time", "");
  }

  private Recording recording(Row row) {
    Identity identity = identity(row);
    Recording recording = aircraft.get(identity);
    if (recording == null) {
      source.checkCount(aircraft.size() + 1L, Limits.AIRCRAFT, "aircraft", row.line());
      boolean named = identity.field() != Field.PART && !identity.text().isEmpty();
      Field field = identity.field();
      recording = new Recording(named ? row.holder(field).text(field) : blockName);
      aircraft.put(identity, recording);
    }
    return recording;
  }

  private static Identity identity(Row row) {
    for (Field field : IDENTITIES) {
      Row holder = row.holder(field);
      // A bare "id" beside another identity is as likely to number the rows as the flights.
      boolean doubtful =
          field == Field.ID
              && holder.columnName(field).equals("id")
              && (row.holder(Field.ADDRESS).has(Field.ADDRESS) || row.names(Field.CALLSIGN));
      if (holder.has(field) && !doubtful) {
        return new Identity(field, Words.fold(holder.text(field)));
      }
    }
    return NOBODY;
  }

  private void noteMotion(Row row, Recording recording) {
    try {
      Row.Measure speed = row.measure(Field.SPEED);
      if (speed.value() >= 0 && speed.value() < 10_000) {
        recording.move(speed, Math.toRadians(row.degrees(Field.HEADING, "NS")));
      }
    } catch (BadRecord fault) {
      ledger.guess(
          "motion",
          "line " + row.line() + " has an unreadable speed or heading, which was left out");
    }
  }

  FlightFile finish(String format) {
    if (aircraft.isEmpty()) {
      throw ledger.nothingRead(
          "flights", "give each fix a time, a latitude, a longitude and an altitude");
    }
    Unit bare = altitudes.unitOfBare();
    joinNameless();
    if (timedByLastContact == fixes && aircraft.size() == fixes) {
      aircraft.values().forEach(recording -> recording.setTime(last));
      first = last;
    }
    doubtRowNumbers();
    doubtTimes();
    List<Track> tracks = tracks(bare);
    long kept = tracks.stream().mapToLong(Track::size).sum();
    String summary =
        Ledger.count(kept, "fix", "fixes")
            + " of "
            + Ledger.count(tracks.size(), "aircraft", "aircraft")
            + ", "
            + Schedule.span(first, last);
    Account account =
        ledger.close(format + (first == last && kept > 1 ? " snapshot" : " tracks"), summary, kept);
    return new FlightFile(tracks, List.of(), Times.instant(first), Times.instant(last), account);
  }

  /** One fix for each id, over longer than any snapshot takes, may well be one aircraft. */
  private void doubtRowNumbers() {
    if (aircraft.size() == fixes
        && fixes > 2
        && last - first > LONGEST_SNAPSHOT
        && aircraft.keySet().stream().allMatch(identity -> identity.field() == Field.ID)) {
      ledger.guess(
          "ids",
          "each row has its own id, and so is an aircraft; if the ids only number the rows, rename that column");
    }
  }

  private void doubtTimes() {
    if (last - first > LONGEST_RECORDING) {
      ledger.guess(
          "span",
          "the time on line "
              + firstLine
              + " is over ten years before the last one; if it is a filler, remove it, since 'starting' goes by it");
    } else if (dateless && last - first > HALF_A_DAY) {
      ledger.guess(
          "span",
          "the times have no date, so line "
              + firstLine
              + " was taken for the earliest; if a flight passes midnight, add the dates");
    }
  }

  /** Flightradar24 leaves the callsign out of some rows of a file of one flight. */
  private void joinNameless() {
    boolean oneFlight =
        aircraft.size() == 2 || (aircraft.size() > 2 && rows.saw("position", "direction"));
    Recording nameless = oneFlight ? aircraft.remove(NOBODY) : null;
    if (nameless != null) {
      // A few rows at the gate may bear the callsign of the flight before.
      Collections.max(
              aircraft.values(),
              Comparator.comparingInt(Recording::size).thenComparing(Recording::name))
          .addAll(nameless);
    }
  }

  private List<Track> tracks(Unit bare) {
    List<Recording> all =
        aircraft.entrySet().stream()
            .sorted(
                Comparator.<Map.Entry<Identity, Recording>>comparingDouble(
                        e -> e.getValue().start())
                    .thenComparing(Map.Entry::getKey))
            .map(Map.Entry::getValue)
            .toList();
    List<Track> tracks = new ArrayList<>();
    long atDefault = 0;
    long grounded = 0;
    for (Recording recording : all) {
      long line = recording.firstLine();
      boolean lacksAltitude = recording.lacksAltitude();
      Track track = recording.finish(bare, altitudes, ledger);
      if (track.flies()) {
        tracks.add(track);
        atDefault += lacksAltitude ? 1 : 0;
      } else {
        ledger.skip("of aircraft that never leave the ground", line, track.size());
        grounded++;
      }
    }
    if (grounded > 0) {
      ledger.note(
          Ledger.count(grounded, "aircraft stays", "aircraft stay") + " on the ground throughout");
    }
    noteAltitudes(atDefault, tracks.size());
    List<String> ids =
        Ids.unique(
            tracks.stream()
                .map(track -> Words.name(track.id()))
                .map(name -> name.isEmpty() ? blockName : name)
                .toList(),
            ledger);
    return IntStream.range(0, ids.size()).mapToObj(i -> tracks.get(i).withId(ids.get(i))).toList();
  }

  private void noteAltitudes(long atDefault, int flying) {
    if (flying == 0) {
      ledger.guess(
          "ground", "no aircraft is ever airborne: every fix is on the ground or at altitude 0");
    } else if (atDefault == flying) {
      ledger.guess("altitude", "the file gives no altitudes, so its aircraft fly at 11 km");
    } else if (withoutAltitude > 0) {
      ledger.note(
          Ledger.count(withoutAltitude, "fix", "fixes")
              + " without an altitude took that of the neighbouring fixes, or 11 km where there are none");
    }
  }
}
