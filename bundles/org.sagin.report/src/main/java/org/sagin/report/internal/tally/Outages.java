package org.sagin.report.internal.tally;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.sagin.network.Geodetic;
import org.sagin.report.map.MapPoint;

/** The longest outages, and the places where requests went unserved. */
public final class Outages {
  private static final int KEPT = 200;
  private static final int COLUMNS = 361;
  private static final Comparator<Outage> LONGEST_FIRST =
      Comparator.comparingInt(Outage::slots)
          .reversed()
          .thenComparingInt(Outage::firstSlot)
          .thenComparing(Outage::aircraft);

  private final Queue<Outage> longest = new PriorityQueue<>(LONGEST_FIRST.reversed());
  private final BitSet cells = new BitSet();
  private long count;

  void add(Outage outage) {
    count++;
    longest.add(outage);
    if (longest.size() > KEPT) {
      longest.remove();
    }
  }

  void mark(Geodetic place) {
    MapPoint point = MapPoint.ofRadians(place.latitude(), place.longitude());
    long row = Math.round(point.latitude() + 90);
    cells.set((int) (row * COLUMNS + Math.round(point.longitude() + 180)));
  }

  public long count() {
    return count;
  }

  public List<Outage> longest() {
    return longest.stream().sorted(LONGEST_FIRST).toList();
  }

  /** To the nearest degree. */
  public List<MapPoint> places() {
    return cells.stream()
        .mapToObj(cell -> new MapPoint(cell % COLUMNS - 180, Math.floorDiv(cell, COLUMNS) - 90))
        .toList();
  }
}
