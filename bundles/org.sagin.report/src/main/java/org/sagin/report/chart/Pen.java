package org.sagin.report.chart;

import java.util.List;

/**
 * How a curve is drawn.
 *
 * @param dashes as SVG's stroke-dasharray
 * @param marker the path of the mark at each point, relative to it; empty for none
 */
public record Pen(String colour, String dashes, String marker) {
  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333");

  private static final List<String> MARKERS =
      List.of(
          "m-3.6,0a3.6,3.6 0 1 0 7.2,0a3.6,3.6 0 1 0-7.2,0z",
          "m-3.2,-3.2h6.4v6.4h-6.4z",
          "m0,-4.4l4.2,7.2h-8.4z",
          "m0,-4.6l4,4.6l-4,4.6l-4,-4.6z",
          "m0,4.4l4.2,-7.2h-8.4z",
          "m-3.4,-3.4l6.8,6.8m0,-6.8l-6.8,6.8",
          "m-4.4,0h8.8m-4.4,-4.4v8.8",
          "m4.4,0l-7.2,4.2v-8.4z");

  private static final List<String> DASHES = List.of("none", "7 4", "1.5 3", "9 3 2 3");

  public static Pen solid(String colour) {
    return new Pen(colour, "none", "");
  }

  /** The pen for a figure's n-th curve. Its marker tells it from the others in grey print. */
  public static Pen numbered(int n) {
    return new Pen(COLOURS.get(n % COLOURS.size()), "none", MARKERS.get(n % MARKERS.size()));
  }

  /** This pen with the n-th pattern of dashes, where 0 is solid. */
  public Pen dashed(int n) {
    return new Pen(colour, DASHES.get(n % DASHES.size()), marker);
  }

  public Pen unmarked() {
    return new Pen(colour, dashes, "");
  }
}
