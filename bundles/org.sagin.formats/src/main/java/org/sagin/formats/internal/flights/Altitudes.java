package org.sagin.formats.internal.flights;

import org.jspecify.annotations.Nullable;
import org.sagin.formats.AltitudeUnit;
import org.sagin.formats.internal.rows.Field;
import org.sagin.formats.internal.rows.Row;
import org.sagin.formats.internal.rows.Rows;
import org.sagin.formats.internal.text.BadRecord;
import org.sagin.formats.internal.text.Source;
import org.sagin.formats.internal.text.Unit;

/**
 * Settles the unit of a file's altitudes: the scenario's word, else the column's name, else the
 * publisher's custom, else feet if a value exceeds 20,000. The last two need the whole file.
 */
final class Altitudes {
  private static final double SURELY_FEET = 20_000;
  private static final double HIGHEST = 400_000;
  private static final double LOWEST = -10_000;

  private final Source source;
  private final Rows rows;
  private final @Nullable Unit stated;
  private double highestBare;
  private long highestLine;
  private boolean metric;

  Altitudes(Source source, Rows rows, @Nullable AltitudeUnit stated) {
    this.source = source;
    this.rows = rows;
    this.stated = stated == null ? null : stated == AltitudeUnit.FEET ? Unit.FEET : Unit.METRES;
  }

  /** The row's altitude in metres, or a bare number that awaits {@link #unitOfBare}, or NaN. */
  Row.Measure of(Row row) {
    Row.Measure given = row.measure(Field.ALTITUDE);
    Unit unit = stated == null || given.unit() == Unit.FLIGHT_LEVELS ? given.unit() : stated;
    double value = unit.toSi(given.value());
    if (value > HIGHEST || value < LOWEST || (unit != Unit.UNSTATED && !unit.isLength())) {
      throw new BadRecord("with an impossible altitude", row.text(Field.ALTITUDE));
    }
    if (unit == Unit.UNSTATED && Math.abs(value) > highestBare) {
      highestBare = Math.abs(value);
      highestLine = row.line();
    }
    metric |= unit == Unit.METRES || unit == Unit.KILOMETRES;
    return new Row.Measure(value, unit == Unit.UNSTATED ? unit : Unit.METRES);
  }

  /** The unit of the numbers that came without one. Call it once, after the last row. */
  Unit unitOfBare() {
    if (highestBare == 0) {
      return Unit.METRES;
    }
    if (isFlightradar()) {
      return noted(Unit.FEET, "feet, as Flightradar24 writes them");
    }
    if (rows.saw("faflightid", "altitudechange")) {
      return noted(Unit.FLIGHT_LEVELS, "hundreds of feet, as FlightAware's AeroAPI writes them");
    }
    if (rows.saw("postime")) {
      return noted(Unit.FEET, "feet, as ADS-B Exchange writes them");
    }
    if (rows.saw("icao24", "groundspeed")) {
      return noted(Unit.FEET, "feet, as the traffic library writes them");
    }
    if (!rows.saw("altitude")
        && !rows.saw("alt")
        && (rows.saw("baroaltitude") || rows.saw("geoaltitude"))
        && (rows.saw("icao24") || rows.saw("velocity"))) {
      return noted(Unit.METRES, "metres, as OpenSky writes them");
    }
    if (highestBare > SURELY_FEET) {
      return noted(Unit.FEET, "feet, since the one on line " + highestLine + " exceeds 20,000");
    }
    throw source.fault(
        highestLine,
        "altitude-unit",
        "the altitudes may be feet or metres: the file does not say, and the highest is "
            + Math.round(highestBare),
        "add 'altitudes in ft' or 'altitudes in m' to the flights block");
  }

  /** Its flight files, its data exports as EUROCONTROL passes them on, and its API. */
  private boolean isFlightradar() {
    return rows.saw("position", "direction")
        || rows.saw("flightid", "eventtime", "speed")
        || rows.saw("snapshotid")
        || rows.saw("networktime")
        || rows.saw("ts", "spd", "hd")
        || rows.saw("fr24id")
        || rows.saw("gspeed");
  }

  private Unit noted(Unit unit, String why) {
    source.ledger().note("altitudes are in " + why);
    metric = unit == Unit.METRES;
    return unit;
  }

  /** A speed in m/s. A bare one is in knots, unless the altitudes beside it are in metres. */
  double speed(Row.Measure speed) {
    if (speed.unit() == Unit.UNSTATED && isFlightradar()) {
      return Unit.KNOTS.toSi(speed.value());
    }
    if (speed.unit() != Unit.UNSTATED || Double.isNaN(speed.value())) {
      return speed.unit().toSi(speed.value());
    }
    source
        .ledger()
        .guess(
            "speed",
            "speeds have no unit and were read as "
                + (metric ? "m/s" : "knots")
                + "; a column named speed_kt, speed_kmh or speed_mps settles it");
    return (metric ? Unit.METRES_A_SECOND : Unit.KNOTS).toSi(speed.value());
  }
}
