package org.sagin.report.internal.tally;

import java.util.ArrayList;
import java.util.List;

/** Counts of positive values in bins a tenth of a decibel wide, from 10⁻¹⁰ to 10²⁰. */
public final class LogHistogram {
  private static final int PER_DECADE = 100;
  private static final int LOWEST = -10 * PER_DECADE;

  private final long[] counts = new long[30 * PER_DECADE];

  /** So many values lie from {@code low} up to {@code high}. */
  public record Bin(double low, double high, long count) {
    public double middle() {
      return Math.sqrt(low * high);
    }
  }

  void add(double value) {
    double bin = Math.floor(PER_DECADE * Math.log10(value)) - LOWEST;
    counts[(int) Math.max(0, Math.min(counts.length - 1, bin))]++;
  }

  /** How many bins are to be joined so that this range takes at most so many. */
  public static int joinedFor(double least, double most, int bins) {
    return Math.max(1, (int) Math.ceil(PER_DECADE * Math.log10(most / least) / bins));
  }

  /** The bins that hold something, after joining so many into one. */
  public List<Bin> bins(int joined) {
    List<Bin> bins = new ArrayList<>();
    for (int first = 0; first < counts.length; first += joined) {
      long count = 0;
      for (int i = first; i < Math.min(first + joined, counts.length); i++) {
        count += counts[i];
      }
      if (count > 0) {
        bins.add(new Bin(edge(first), edge(first + joined), count));
      }
    }
    return bins;
  }

  private static double edge(int bin) {
    return StrictMath.pow(10, (double) (bin + LOWEST) / PER_DECADE);
  }
}
