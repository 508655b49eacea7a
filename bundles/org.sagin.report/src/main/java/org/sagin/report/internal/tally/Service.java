package org.sagin.report.internal.tally;

import java.util.Arrays;
import java.util.Comparator;
import org.sagin.network.Outcome;
import org.sagin.solver.Reason;

/** How a group of requests fared. Means are over the served ones, and NaN if there is none. */
public final class Service {
  private static final int PARTS = DelayPart.values().length;

  private final long[] unserved = new long[Reason.values().length];
  private final double[] parts = new double[PARTS];
  private long requests;
  private long served;
  private long late;
  private double packets;
  private double delay;
  private double gather;
  private double longestDelay;

  /** Counts a served request, which spent so many seconds being sent up a feeder. */
  void add(Outcome.Served outcome, double feederSending) {
    requests++;
    served++;
    late += outcome.late() ? 1 : 0;
    packets += (double) outcome.request().packets();
    delay += outcome.delay();
    gather += outcome.gather();
    longestDelay = Math.max(longestDelay, outcome.delay());
    parts[DelayPart.FEEDER_SENDING.ordinal()] += feederSending;
    parts[DelayPart.LASER_SENDING.ordinal()] += outcome.gatherTransmission() - feederSending;
    parts[DelayPart.GATHER_TRAVEL.ordinal()] += outcome.gatherPropagation();
    parts[DelayPart.LAST_HOP_SENDING.ordinal()] += outcome.lastHopTransmission();
    parts[DelayPart.LAST_HOP_TRAVEL.ordinal()] += outcome.lastHopPropagation();
  }

  void add(Reason reason) {
    requests++;
    unserved[reason.ordinal()]++;
  }

  public long requests() {
    return requests;
  }

  public long served() {
    return served;
  }

  public long late() {
    return late;
  }

  public long unserved() {
    return requests - served;
  }

  public long unserved(Reason reason) {
    return unserved[reason.ordinal()];
  }

  public double shareServed() {
    return (double) served / requests;
  }

  public double meanPackets() {
    return packets / served;
  }

  public double meanDelay() {
    return delay / served;
  }

  public double meanGather() {
    return gather / served;
  }

  public double longestDelay() {
    return served == 0 ? Double.NaN : longestDelay;
  }

  public double mean(DelayPart part) {
    return parts[part.ordinal()] / served;
  }

  public DelayPart largestPart() {
    return Arrays.stream(DelayPart.values()).max(Comparator.comparing(this::mean)).orElseThrow();
  }

  public Reason commonestReason() {
    return Arrays.stream(Reason.values())
        .max(Comparator.comparingLong(this::unserved))
        .orElseThrow();
  }
}
