package org.sagin.report.internal.tally;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Percentiles of delays by nearest rank: the least delay that so large a share does not exceed.
 * They are exact for up to {@link #EXACT_UP_TO} delays. Beyond that a histogram takes over, whose
 * answers are within 0.004 % for delays from a microsecond to a week.
 */
public final class Percentiles {
  public static final int EXACT_UP_TO = 100_000;

  /** A bin holds the doubles that agree in their exponent and first 14 bits of mantissa. */
  private static final int DROPPED_BITS = 52 - 14;

  private static final long FIRST_BIN = Double.doubleToLongBits(0x1p-20) >>> DROPPED_BITS;
  private static final long LAST_BIN = Double.doubleToLongBits(0x1p20) >>> DROPPED_BITS;

  private static final int PAGE = 1024;

  /** The bins, in pages that are made once a delay falls into them. */
  private final SortedMap<Long, long[]> pages = new TreeMap<>();

  private double[] delays = new double[64];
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
    double middle = Double.longBitsToDouble((2 * binOf(rank) + 1) << (DROPPED_BITS - 1));
    return Math.max(least, Math.min(most, middle));
  }

  private long binOf(long rank) {
    long seen = 0;
    for (Map.Entry<Long, long[]> page : pages.entrySet()) {
      for (int place = 0; place < PAGE; place++) {
        seen += page.getValue()[place];
        if (seen >= rank) {
          return page.getKey() * PAGE + place;
        }
      }
    }
    return LAST_BIN;
  }

  private void bin(double delay) {
    long bits = Double.doubleToRawLongBits(delay) >>> DROPPED_BITS;
    long bin = Math.max(FIRST_BIN, Math.min(LAST_BIN, bits));
    pages.computeIfAbsent(bin / PAGE, page -> new long[PAGE])[(int) (bin % PAGE)]++;
  }
}
