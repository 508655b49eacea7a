package org.sagin.report.internal.tally;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sagin.network.LinkKind;
import org.sagin.network.LinkQuality;
import org.sagin.network.Outcome;
import org.sagin.network.SlotLink;
import org.sagin.network.SlotResult;
import org.sagin.solver.Reason;

/** What rain takes of the radio links at each site, against the same links under a clear sky. */
public final class RainCosts {
  private final Map<String, Cost> sites = new LinkedHashMap<>();
  private final Cost ground = new Cost();
  private final Cost aircraft = new Cost();
  private final Map<Reason, Long> rainedOut = new EnumMap<>(Reason.class);

  /** Of some links, each counted once for each slot in which it was ready or down. */
  public static final class Cost {
    private long links;
    private long wet;
    private long down;
    private double deepest;
    private double clearCapacity;
    private double lostCapacity;

    private void add(LinkQuality link, boolean isDown) {
      double clear = link.withRain(0).capacity();
      links++;
      wet += link.rain() > 0 ? 1 : 0;
      down += isDown ? 1 : 0;
      deepest = Math.max(deepest, link.rain());
      clearCapacity += clear;
      lostCapacity += isDown ? clear : clear - link.capacity();
    }

    public long links() {
      return links;
    }

    public double shareInRain() {
      return (double) wet / links;
    }

    public double shareDown() {
      return (double) down / links;
    }

    /** In decibels. */
    public double deepest() {
      return deepest;
    }

    /** In bit/s, summed over links and slots. */
    public double lostCapacity() {
      return lostCapacity;
    }

    public double shareLost() {
      return lostCapacity / clearCapacity;
    }
  }

  void add(SlotResult result) {
    for (SlotLink link : result.account().links()) {
      LinkQuality quality = link.quality();
      if (link.kind() == LinkKind.ISL
          || link.state() == SlotLink.State.ACQUIRING
          || quality == null) {
        continue;
      }
      boolean down = link.state() == SlotLink.State.DOWN;
      if (link.kind() == LinkKind.ACCESS) {
        aircraft.add(quality, down);
      } else {
        ground.add(quality, down);
        sites.computeIfAbsent(link.from(), id -> new Cost()).add(quality, down);
      }
    }
    for (Outcome outcome : result.outcomes()) {
      if (outcome instanceof Outcome.Unserved lost && result.account().isRainedOut(lost)) {
        rainedOut.merge(lost.reason(), 1L, Long::sum);
      }
    }
  }

  /** Of the requests lost for this reason, those that could have used a link that was down. */
  public long rainedOut(Reason reason) {
    return rainedOut.getOrDefault(reason, 0L);
  }

  /** By the id of each station and gateway that had a link. */
  public Map<String, Cost> sites() {
    return sites;
  }

  /** Of all feeders and direct links. */
  public Cost ground() {
    return ground;
  }

  /** Of all access links. */
  public Cost aircraft() {
    return aircraft;
  }
}
