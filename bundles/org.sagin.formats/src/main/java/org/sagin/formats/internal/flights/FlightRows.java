package org.sagin.formats.internal.flights;

import java.io.IOException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sagin.formats.AltitudeUnit;
import org.sagin.formats.internal.rows.Field;
import org.sagin.formats.internal.rows.Row;
import org.sagin.formats.internal.rows.RowSink;
import org.sagin.formats.internal.rows.Rows;
import org.sagin.formats.internal.rows.Vocabulary;
import org.sagin.formats.internal.text.Source;

/** Knows what publishers call things, and sorts their rows into fixes and departures. */
final class FlightRows implements RowSink {
  private static final Vocabulary NAMES =
      Vocabulary.positions()
          .with(
              Field.TIME,
              "timestamp time datetime utc timeutc utctime eventtime unixtime epoch ts now when snapshotid"
                  + " postime networktime receivertime")
          .with(Field.DATE, "date flightdate fldate departuredate depdate day")
          .with(Field.OFFSET, "traceoffset")
          .with(Field.LAST_HEARD, "timeposition lastposupdate lastposition lastcontact")
          .with(
              Field.ALTITUDE,
              "altitude alt baroaltitude altbaro=ft altitudebaro barometricaltitude pressurealtitude"
                  + " geoaltitude altgeom=ft geometricaltitude gpsaltitude flightlevel=fl fl=fl feet=ft meters=m metres=m height elevation ele")
          .with(Field.CALLSIGN, "callsign call flight ident flightnumber flightno aircraft")
          .with(Field.ID, "flightid fr24id faflightid ectrlid trackid id")
          .with(
              Field.ADDRESS,
              "icao24 hex icao hexid address aircraftaddress icaoaddress modes"
                  + " registration reg tailnumber tail aircraftid")
          .with(Field.KIND, "altitudechange")
          .with(Field.ON_GROUND, "onground ground isonground gnd")
          .with(Field.UNLOCATED, "noposition")
          .with(
              Field.SPEED, "groundspeed=kt gs=kt gspeed=kt velocity=mps kts=kt knots=kt speed spd")
          .with(Field.HEADING, "track truetrack heading direction course bearing hdg hd trak")
          .with(
              Field.ORIGIN,
              "origin from adep orig departureairport estdepartureairport originairport"
                  + " originicao originiata origicao origiata depicao depiata fromairport"
                  + " origincode fromcode fromiata fromicao departureiata departureicao depairport schdfrom")
          .with(
              Field.DESTINATION,
              "destination to ades dest arrivalairport estarrivalairport destinationairport"
                  + " destinationicao destinationiata desticao destiata arricao arriata toairport"
                  + " destinationcode destcode tocode toiata toicao arrivaliata arrivalicao arrairport destairport schdto")
          .with(
              Field.DEPARTURE,
              "departs depart departure departuretime departuredatetime departsat deptime dep takeoff takeofftime datetimetakeoff atd"
                  + " actualdeparture std scheduleddeparture scheduleddeparturetime scheddeptime crsdeptime etd offblock actualoffblocktime"
                  + " actualoff scheduledoff scheduledout filedoffblocktime firstseen periodstart start starttime")
          // The end of a tracked period (lastseen, period_finish) is no arrival: cover may be
          // partial.
          .with(
              Field.ARRIVAL,
              "arrives arrive arrival arrivaltime arrivaldatetime arrivesat arrtime arr landing landingtime datetimelanded ata"
                  + " actualarrival actualarrivaltime sta scheduledarrival scheduledarrivaltime schedarrtime crsarrtime eta filedarrivaltime"
                  + " actualon scheduledon scheduledin");

  /** OpenSky's /states/all. */
  private static final List<String> STATES =
      List.of(
          "icao24",
          "callsign",
          "",
          "time_position",
          "last_contact",
          "lon",
          "lat",
          "baro_altitude_m",
          "on_ground",
          "velocity",
          "true_track",
          "",
          "",
          "geo_altitude_m");

  /** OpenSky's /tracks. */
  private static final List<String> PATH =
      List.of("time", "lat", "lon", "baro_altitude_m", "true_track", "on_ground");

  /** A trace of readsb, which ADS-B Exchange and its kin publish. */
  private static final List<String> TRACE =
      List.of(
          "trace_offset", "lat", "lon", "altitude_ft", "gs", "track", "", "", "", "", "alt_geom");

  /** Flightradar24's live feed, whose keys are its flight ids. */
  private static final List<String> FEED =
      List.of(
          "icao24,lat,lon,track,altitude_ft,gs,,,,,last_contact,,,flight,on_ground,,callsign"
              .split(",", -1));

  private static final Pattern FEED_KEY = Pattern.compile("[0-9a-f]{7,9}");

  /** What Flightradar24 and FlightAware tell beside a track. An airport's place is no fix. */
  private static final Set<String> ASIDES =
      Set.of("airport", "origin", "destination", "aircraftImages", "images", "flightHistory");

  private final Rows rows;
  private final Recordings recordings;
  private final Schedule schedule;

  FlightRows(Source source, String blockName, @Nullable AltitudeUnit stated) {
    this.rows = new Rows(source, this);
    Altitudes altitudes = new Altitudes(source, rows, stated);
    this.recordings = new Recordings(source, rows, blockName, altitudes);
    this.schedule = new Schedule(source, blockName, altitudes);
  }

  FlightFile read() throws IOException {
    String format = rows.readPlaces(Rows.Wanted.TRACKS);
    return recordings.isEmpty() && !schedule.isEmpty()
        ? schedule.finish(format)
        : recordings.finish(format);
  }

  @Override
  public Vocabulary vocabulary() {
    return NAMES;
  }

  @Override
  public boolean suffices(Set<Field> fields) {
    return fields.contains(Field.POSITION)
        || fields.containsAll(EnumSet.of(Field.LATITUDE, Field.LONGITUDE))
        || (fields.containsAll(EnumSet.of(Field.ORIGIN, Field.DESTINATION))
            && !Collections.disjoint(fields, EnumSet.of(Field.DEPARTURE, Field.TIME, Field.DATE)));
  }

  @Override
  public String needs() {
    return "a time and a position, or an origin, a destination and a departure time";
  }

  @Override
  public List<String> namesOfTuples(String key) {
    return switch (key) {
      case "states" -> STATES;
      case "path" -> PATH;
      case "trace" -> TRACE;
      default -> List.of();
    };
  }

  @Override
  public List<String> namesOfKeyedTuple(String key) {
    return FEED_KEY.matcher(key).matches() ? FEED : List.of();
  }

  @Override
  public boolean isAside(String key) {
    return ASIDES.contains(key);
  }

  @Override
  public void accept(Row row) {
    boolean located = row.names(Field.LATITUDE) || row.names(Field.POSITION);
    if (!located && row.names(Field.ORIGIN)) {
      schedule.accept(row);
    } else {
      recordings.accept(row);
    }
  }
}
