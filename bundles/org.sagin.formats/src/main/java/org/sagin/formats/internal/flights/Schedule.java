package org.sagin.formats.internal.flights;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sagin.formats.Account;
import org.sagin.formats.Departure;
import org.sagin.formats.ImportException;
import org.sagin.formats.Imported;
import org.sagin.formats.Limits;
import org.sagin.formats.internal.rows.Field;
import org.sagin.formats.internal.rows.Row;
import org.sagin.formats.internal.text.BadRecord;
import org.sagin.formats.internal.text.Ids;
import org.sagin.formats.internal.text.Ledger;
import org.sagin.formats.internal.text.Source;
import org.sagin.formats.internal.text.Times;
import org.sagin.formats.internal.text.Unit;
import org.sagin.formats.internal.text.Words;
import org.sagin.network.Flight;
import org.sagin.network.Geodetic;
import org.sagin.network.PlannedFlight;

/** Gathers a schedule's departures, and later makes flights of them. */
public final class Schedule {
  private static final double DAY = 86_400;

  /** An arrival that needs more than this many m/s is a local time or a mistake. */
  private static final double FASTEST = 1400 / 3.6;

  private static final int CODES_NAMED = 8;

  private record Entry(
      String name,
      String origin,
      String destination,
      double departs,
      double arrives,
      Row.Measure speed,
      Row.Measure altitude,
      long line) {}

  private final Source source;
  private final String blockName;
  private final Altitudes altitudes;
  private final List<Entry> entries = new ArrayList<>();

  Schedule(Source source, String blockName, Altitudes altitudes) {
    this.source = source;
    this.blockName = blockName;
    this.altitudes = altitudes;
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  void accept(Row row) {
    String origin = Words.narrow(Words.name(row.text(Field.ORIGIN)));
    String destination = Words.narrow(Words.name(row.text(Field.DESTINATION)));
    if (origin.isEmpty() || destination.isEmpty()) {
      source.ledger().skip("without an origin or a destination", row.line(), 1);
      return;
    }
    Field when =
        Stream.of(Field.DEPARTURE, Field.TIME).filter(row::names).findFirst().orElse(Field.DATE);
    if (!row.has(when)) {
      throw new BadRecord("without a departure time", "");
    }
    double departs = row.time(when);
    double arrives = row.time(Field.ARRIVAL);
    if (Times.lacksDate(row.text(Field.ARRIVAL)) || (row.names(Field.DATE) && arrives < departs)) {
      arrives += DAY * Math.ceil((departs - arrives) / DAY);
    }
    String name =
        Stream.of(Field.CALLSIGN, Field.ID, Field.ADDRESS)
            .map(field -> Words.name(row.text(field)))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse(blockName);
    source.checkCount(entries.size() + 1L, Limits.AIRCRAFT, "flights", row.line());
    entries.add(
        new Entry(
            name,
            origin,
            destination,
            departs,
            arrives,
            row.measure(Field.SPEED),
            altitudes.of(row),
            row.line()));
  }

  FlightFile finish(String format) {
    Unit bare = altitudes.unitOfBare();
    entries.sort(
        Comparator.comparingDouble(Entry::departs)
            .thenComparing(Entry::name)
            .thenComparing(Entry::origin)
            .thenComparing(Entry::destination));
    List<String> ids = Ids.unique(entries.stream().map(Entry::name).toList(), source.ledger());
    List<Departure> departures = new ArrayList<>();
    for (Entry entry : entries) {
      double speed = altitudes.speed(entry.speed());
      Row.Measure given = entry.altitude();
      double altitude = given.unit() == Unit.UNSTATED ? bare.toSi(given.value()) : given.value();
      double seconds = entry.arrives() - entry.departs();
      departures.add(
          new Departure(
              ids.get(departures.size()),
              entry.origin(),
              entry.destination(),
              Times.instant(entry.departs()),
              Double.isNaN(seconds) ? null : Duration.ofMillis(Math.round(seconds * 1000)),
              speed >= 1 && speed < 10_000 ? speed : Flight.DEFAULT_SPEED,
              altitude > 0 ? altitude : Flight.DEFAULT_ALTITUDE,
              entry.line()));
    }
    double first = entries.get(0).departs();
    double last = entries.get(entries.size() - 1).departs();
    Account account =
        source
            .ledger()
            .close(
                format + " schedule",
                summary(departures.size()) + ", " + span(first, last),
                departures.size());
    return new FlightFile(
        List.of(), List.copyOf(departures), Times.instant(first), Times.instant(last), account);
  }

  private static String summary(int departures) {
    return Ledger.count(departures, "departure", "departures");
  }

  /** A file's times in words. */
  static String span(double first, double last) {
    String from = Times.instant(Math.floor(first)).toString();
    return first == last ? "at " + from : "from " + from + " to " + Times.instant(Math.floor(last));
  }

  /** Makes a flight of each departure whose airports are known, and accounts for the others. */
  public static Imported<List<Flight>> resolve(
      List<Departure> schedule, Function<String, Optional<Geodetic>> airports, Account account) {
    Ledger ledger = Ledger.resuming(account);
    List<Flight> flights = new ArrayList<>();
    SortedSet<String> unknown = new TreeSet<>();
    List<Departure> stranded = new ArrayList<>();
    for (Departure departure : schedule) {
      Geodetic from = airports.apply(departure.origin()).orElse(null);
      Geodetic to = airports.apply(departure.destination()).orElse(null);
      if (from == null || to == null) {
        unknown.add(from == null ? departure.origin() : departure.destination());
        stranded.add(departure);
      } else if (from.distanceTo(to) < 1) {
        ledger.skip("returning to the airport of departure", departure.line(), 1);
      } else {
        double speed = speed(departure, from.distanceTo(to), ledger);
        flights.add(
            new PlannedFlight(
                departure.id(), from, to, departure.departs(), speed, departure.altitude()));
      }
    }
    String codes = unknown.stream().limit(CODES_NAMED).collect(Collectors.joining(", "));
    stranded.forEach(
        departure ->
            ledger.reject(new BadRecord("with an unknown airport", codes), departure.line()));
    if (stranded.size() == schedule.size()) {
      throw new ImportException(
          account.file(),
          stranded.get(0).line(),
          "unknown-airport",
          "every departure has an unknown airport, such as " + Ledger.quote(codes),
          "declare the airports, or import them with: airports from \"airports.csv\"");
    }
    String summary = account.summary().replace(summary(schedule.size()), summary(flights.size()));
    return new Imported<>(
        List.copyOf(flights), ledger.close(account.format(), summary, flights.size()));
  }

  private static double speed(Departure departure, double distance, Ledger ledger) {
    Duration duration = departure.duration();
    if (duration == null) {
      return departure.speed();
    }
    double speed = distance / (duration.toMillis() / 1e3);
    if (speed > 0 && speed <= FASTEST) {
      return speed;
    }
    ledger.guess(
        "arrival",
        "arrivals that no airliner could make, as on line "
            + departure.line()
            + ", were replaced by cruising speed; times with no zone are UTC, not local");
    return departure.speed();
  }
}
