package org.sagin.report.internal.tally;

/** The parts that add up to a delay. The first three are those of the path that finishes last. */
public enum DelayPart {
  FEEDER_SENDING,
  LASER_SENDING,
  GATHER_TRAVEL,
  LAST_HOP_SENDING,
  LAST_HOP_TRAVEL
}
