package org.sagin.report.internal.tally;

import java.util.Arrays;

/**
 * Percentiles of delays by nearest rank: the least delay that so large a share does not exceed.
 * They are exact for up to {@link #EXACT_UP_TO} delays. Beyond that a histogram takes over, whose
 * answers are within 0.004 % for delays from a microsecond to a week.
 */
public final class Percentiles {
  public static final int EXACT_UP_TO = 500_000;

  /** A bin holds the doubles that agree in their exponent and first 14 bits of mantissa. */
  private static final int DROPPED_BITS = 52 - 14;

  private static final long FIRST_BIN = Double.doubleToLongBits(0x1p-20) >>> DROPPED_BITS;
  private static final long LAST_BIN = Double.doubleToLongBits(0x1p20) >>> DROPPED_BITS;

  private double[] delays = new double[64];
  private long[] bins = new long[0];
  private long count;
  private boolean sorted;
  private double least = Double.POSITIVE_INFINITY;
  private double most;

  public void add(double delay) {
    least = Math.min(least, delay);
    most = Math.max(most, delay);
    if (count < EXACT_UP_TO) {
      if (count == delays.length) {
        delays = Arrays.copyOf(delays, Math.min(2 * delays.length, EXACT_UP_TO));
      }
      delays[(int) count] = delay;
      sorted = false;
    } else {
      if (count == EXACT_UP_TO) {
        bins = new long[(int) (LAST_BIN - FIRST_BIN + 1)];
        Arrays.stream(delays).forEach(this::bin);
        delays = new double[0];
      }
      bin(delay);
    }
    count++;
  }

  /** The percentile for a share from 0 to 1, or NaN if there is no delay. */
  public double at(double share) {
    if (count == 0) {
      return Double.NaN;
    }
    long rank = Math.max(1, (long) Math.ceil(share * count * (1 - 1e-15)));
    if (count <= EXACT_UP_TO) {
      if (!sorted) {
        Arrays.sort(delays, 0, (int) count);
        sorted = true;
      }
      return delays[(int) rank - 1];
    }
    if (rank == 1 || rank == count) {
      return rank == 1 ? least : most;
    }
    int bin = 0;
    for (long seen = bins[0]; seen < rank; seen += bins[bin]) {
      bin++;
    }
    double middle = Double.longBitsToDouble((2 * (FIRST_BIN + bin) + 1) << (DROPPED_BITS - 1));
    return Math.max(least, Math.min(most, middle));
  }

  private void bin(double delay) {
    long bin = Double.doubleToRawLongBits(delay) >>> DROPPED_BITS;
    bins[(int) (Math.max(FIRST_BIN, Math.min(LAST_BIN, bin)) - FIRST_BIN)]++;
  }
}
