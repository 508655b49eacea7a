package org.sagin.formats.internal.flights;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sagin.formats.internal.rows.Row;
import org.sagin.formats.internal.text.Ledger;
import org.sagin.formats.internal.text.Times;
import org.sagin.formats.internal.text.Unit;
import org.sagin.network.Fix;
import org.sagin.network.Flight;
import org.sagin.network.Geodetic;
import org.sagin.network.Track;

/** One aircraft's fixes while its file is read: in any order, in one flat array. */
final class Recording {
  private static final int TIME = 0;
  private static final int LATITUDE = 1;
  private static final int LONGITUDE = 2;
  private static final int ALTITUDE = 3;

  /** The line's number, shifted left by two, with the two flags below. */
  private static final int LINE_AND_FLAGS = 4;

  private static final int WIDTH = 5;
  private static final int GROUNDED = 1;
  private static final int BARE_ALTITUDE = 2;

  private final String fallbackName;
  private double[] fixes = new double[WIDTH];
  private int size;
  private String callsign = "";
  private double callsignTime = Double.POSITIVE_INFINITY;
  private double start = Double.POSITIVE_INFINITY;
  private Row.Measure speed = new Row.Measure(Double.NaN, Unit.UNSTATED);
  private double heading = Double.NaN;

  Recording(String fallbackName) {
    this.fallbackName = fallbackName;
  }

  void add(double time, Row.Place place, Row.Measure altitude, boolean grounded, long line) {
    int flags = (grounded ? GROUNDED : 0) | (altitude.unit() == Unit.UNSTATED ? BARE_ALTITUDE : 0);
    int at = reserve(1);
    fixes[at + TIME] = time;
    fixes[at + LATITUDE] = place.latitude();
    fixes[at + LONGITUDE] = place.longitude();
    fixes[at + ALTITUDE] = altitude.value();
    fixes[at + LINE_AND_FLAGS] = (double) (line << 2 | flags);
    start = Math.min(start, time);
  }

  void addAll(Recording other) {
    int at = reserve(other.size);
    System.arraycopy(other.fixes, 0, fixes, at, other.size * WIDTH);
    start = Math.min(start, other.start);
  }

  private int reserve(int count) {
    if ((size + count) * WIDTH > fixes.length) {
      fixes = Arrays.copyOf(fixes, (size + count + size / 2) * WIDTH);
    }
    size += count;
    return (size - count) * WIDTH;
  }

  /** Of an airframe's several callsigns the earliest names it, whatever the order of the rows. */
  void call(String text, double time) {
    if (!text.isEmpty() && time < callsignTime) {
      callsign = text;
      callsignTime = time;
    }
  }

  /** Sets what an aircraft with one fix flies on with. */
  void move(Row.Measure speed, double heading) {
    this.speed = speed;
    this.heading = heading;
  }

  /** Moves every fix to one time: the snapshot's. */
  void setTime(double time) {
    for (int i = 0; i < size; i++) {
      fixes[i * WIDTH + TIME] = time;
    }
    start = time;
  }

  String name() {
    return callsign.isEmpty() ? fallbackName : callsign;
  }

  int size() {
    return size;
  }

  double start() {
    return start;
  }

  long firstLine() {
    return flags(0) >> 2;
  }

  /** Whether it has no altitude at all, and so flies at the default one. */
  boolean lacksAltitude() {
    return IntStream.range(0, size).allMatch(i -> Double.isNaN(get(i, ALTITUDE)));
  }

  /** Makes the track, and lets go of the fixes. */
  Track finish(Unit bare, Altitudes units, Ledger ledger) {
    int[] order = distinctInOrder(ledger);
    double[] times = column(order, TIME);
    double[] altitudes = column(order, ALTITUDE);
    boolean[] grounded = new boolean[order.length];
    for (int i = 0; i < order.length; i++) {
      long flags = flags(order[i]);
      grounded[i] = (flags & GROUNDED) != 0;
      altitudes[i] = (flags & BARE_ALTITUDE) == 0 ? altitudes[i] : bare.toSi(altitudes[i]);
      altitudes[i] = grounded[i] && Double.isNaN(altitudes[i]) ? 0 : altitudes[i];
    }
    fillGaps(times, altitudes);
    double[] latitudes = column(order, LATITUDE);
    double[] longitudes = column(order, LONGITUDE);
    fixes = new double[0];
    if (order.length > 1) {
      return Track.of(name(), times, latitudes, longitudes, altitudes, grounded);
    }
    Geodetic place = new Geodetic(latitudes[0], longitudes[0], altitudes[0]);
    return Track.of(
        name(),
        List.of(new Fix(Times.instant(times[0]), place, grounded[0], units.speed(speed), heading)));
  }

  /** The fixes by time, one for each. Ties go by position, so that the rows' order never counts. */
  private int[] distinctInOrder(Ledger ledger) {
    if (IntStream.range(1, size).allMatch(i -> get(i, TIME) > get(i - 1, TIME))) {
      return IntStream.range(0, size).toArray();
    }
    Comparator<Integer> byTime =
        Comparator.<Integer>comparingDouble(i -> get(i, TIME))
            .thenComparingDouble(i -> get(i, LATITUDE))
            .thenComparingDouble(i -> get(i, LONGITUDE))
            .thenComparingDouble(i -> get(i, ALTITUDE));
    int[] order = IntStream.range(0, size).boxed().sorted(byTime).mapToInt(i -> i).toArray();
    int kept = 1;
    for (int i = 1; i < size; i++) {
      if (get(order[i], TIME) > get(order[kept - 1], TIME)) {
        order[kept++] = order[i];
      } else {
        ledger.skip("repeating the time of another fix", flags(order[i]) >> 2, 1);
      }
    }
    return Arrays.copyOf(order, kept);
  }

  /** Gives a fix without an altitude that of its neighbours, evenly in time. */
  private static void fillGaps(double[] times, double[] altitudes) {
    int known = -1;
    for (int next = 0; next <= times.length; next++) {
      if (next < times.length && Double.isNaN(altitudes[next])) {
        continue;
      }
      for (int i = known + 1; i < next; i++) {
        if (known < 0) {
          altitudes[i] = next == times.length ? Flight.DEFAULT_ALTITUDE : altitudes[next];
        } else if (next == times.length) {
          altitudes[i] = altitudes[known];
        } else {
          double part = (times[i] - times[known]) / (times[next] - times[known]);
          altitudes[i] = altitudes[known] + part * (altitudes[next] - altitudes[known]);
        }
      }
      known = next;
    }
  }

  private double[] column(int[] order, int column) {
    return Arrays.stream(order).mapToDouble(i -> get(i, column)).toArray();
  }

  private long flags(int fix) {
    return (long) get(fix, LINE_AND_FLAGS);
  }

  private double get(int fix, int column) {
    return fixes[fix * WIDTH + column];
  }
}
