package org.sagin.formats;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sagin.formats.internal.flights.FlightFile;
import org.sagin.formats.internal.flights.Schedule;
import org.sagin.formats.internal.text.Source;
import org.sagin.network.Flight;
import org.sagin.network.Geodetic;
import org.sagin.network.PlannedFlight;
import org.sagin.network.Track;

/**
 * The flights of one file: recorded tracks, a traffic snapshot, or a schedule. What is read depends
 * on the file alone, so it can be kept; {@link #startingAt} and {@link #resolve} then fit it to a
 * scenario at little cost.
 */
public final class Flights {
  private final FlightFile content;
  private final Duration shift;

  private Flights(FlightFile content, Duration shift) {
    this.content = content;
    this.shift = shift;
  }

  /**
   * Reads the flights. An aircraft's id is its callsign, else its flight id or address, else {@code
   * blockName}; clashes get {@code -2}, {@code -3}.
   *
   * @param altitudes overrides the unit that the file states or implies
   * @throws ImportException if the file cannot be read, holds no flight, or leaves the unit of its
   *     altitudes open (code {@code altitude-unit})
   */
  public static Imported<Flights> read(
      Path file, String blockName, @Nullable AltitudeUnit altitudes) {
    FlightFile content =
        Source.read(
            file, Limits.DATA_BYTES, source -> FlightFile.read(source, blockName, altitudes));
    return new Imported<>(new Flights(content, Duration.ZERO), content.account());
  }

  /** The recorded aircraft that are ever airborne, by the time of their first fix. */
  public List<Track> tracks() {
    return content.tracks().stream().map(track -> track.shiftedBy(shift)).toList();
  }

  /** The departures, in order of time, if the file is a schedule. */
  public List<Departure> schedule() {
    return content.schedule().stream().map(departure -> departure.shiftedBy(shift)).toList();
  }

  /** The earliest fix, on the ground or not, or the earliest departure. */
  public Instant first() {
    return content.first().plus(shift);
  }

  /** The latest fix or departure. */
  public Instant last() {
    return content.last().plus(shift);
  }

  /** The same flights, all moved so that {@link #first} falls at this time. */
  public Flights startingAt(Instant start) {
    return new Flights(content, Duration.between(content.first(), start));
  }

  /**
   * The flights, with the file's whole account: departures whose airport is unknown are skipped.
   *
   * @throws ImportException if that leaves nothing of a schedule (code {@code unknown-airport})
   */
  public Imported<List<Flight>> resolve(Function<String, Optional<Geodetic>> airports) {
    return content.schedule().isEmpty()
        ? new Imported<>(List.copyOf(tracks()), content.account())
        : Schedule.resolve(schedule(), airports, content.account());
  }

  /** The warning to give if none of the resolved flights falls between these times. */
  public static Optional<String> missing(List<Flight> flights, Instant start, Instant end) {
    if (flights.isEmpty()
        || flights.stream().anyMatch(f -> begin(f).isBefore(end) && !finish(f).isBefore(start))) {
      return Optional.empty();
    }
    Instant from =
        flights.stream().map(Flights::begin).min(Comparator.naturalOrder()).orElseThrow();
    Instant to = flights.stream().map(Flights::finish).max(Comparator.naturalOrder()).orElseThrow();
    return Optional.of(
        "the file's flights, from "
            + from.truncatedTo(ChronoUnit.SECONDS)
            + " to "
            + to.truncatedTo(ChronoUnit.SECONDS)
            + ", all miss the scenario's time, from "
            + start
            + " to "
            + end);
  }

  private static Instant begin(Flight flight) {
    if (flight instanceof Track track) {
      return track.start();
    }
    return flight instanceof PlannedFlight planned ? planned.departure() : Instant.MIN;
  }

  private static Instant finish(Flight flight) {
    if (flight instanceof Track track) {
      return track.end();
    }
    return flight instanceof PlannedFlight planned ? planned.arrival() : Instant.MAX;
  }
}
