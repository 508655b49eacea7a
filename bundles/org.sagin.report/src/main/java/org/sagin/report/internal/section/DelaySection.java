package org.sagin.report.internal.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sagin.report.chart.Axis;
import org.sagin.report.chart.Bars;
import org.sagin.report.chart.Chart;
import org.sagin.report.chart.Curve;
import org.sagin.report.chart.Pen;
import org.sagin.report.chart.Svg;
import org.sagin.report.internal.tally.DelayPart;
import org.sagin.report.internal.tally.LogHistogram;
import org.sagin.report.internal.tally.RunTally;
import org.sagin.report.internal.tally.Service;
import org.sagin.report.page.Cell;
import org.sagin.report.page.Section;
import org.sagin.report.page.Table;
import org.sagin.report.text.Words;

/** How delays are spread, and what they are made of, by route and by type of file. */
public final class DelaySection {
  private static final int WIDTH = 560;
  private static final int HEIGHT = 220;
  private static final int MOST_BARS = 50;
  private static final int CURVE_STEPS = 200;

  private DelaySection() {}

  /** For a run that served something. */
  public static Section of(RunTally run) {
    Section section = new Section("delay", "Delay").charts(cumulative(run), histogram(run));
    Service all = run.service();
    Table spread =
        new Table("Served", "Mean", "Fastest", "Median", "95 %", "99 %", "Slowest", "Late");
    List<Cell> row =
        new ArrayList<>(List.of(Cell.percent(all.shareServed()), Cell.delay(all.meanDelay())));
    for (double share : new double[] {0, 0.5, 0.95, 0.99, 1}) {
      row.add(Cell.delay(run.delays().at(share)));
    }
    row.add(Cell.count(all.late()));
    return section
        .table(spread.row(row))
        .subheading("By route")
        .table(routes(run))
        .subheading("By type of file")
        .table(files(run))
        .note(
            "Delays are those of served requests, and a late one is longer than a slot. The parts"
                + " have the colours of the bar in the answer; point at one for its value.");
  }

  /** Counts against all requests, so the curve ends at the share served. */
  private static Chart cumulative(RunTally run) {
    double served = 100 * run.service().shareServed();
    int steps = (int) Math.min(CURVE_STEPS, run.service().served());
    Curve delivered = new Curve("delivered", Pen.solid("#0072b2"));
    delivered.add(1000 * run.delays().at(0), 0);
    for (int step = 1; step <= steps; step++) {
      double delay = 1000 * run.delays().at((double) step / steps);
      if (steps < CURVE_STEPS) {
        delivered.add(delay, served * (step - 1) / steps);
      }
      delivered.add(delay, served * step / steps);
    }
    String name = Words.percent(run.service().shareServed()) + " served";
    Curve ceiling = new Curve(name, Pen.solid(Wording.SERVED).dashed(1));
    ceiling.add(1000 * run.delays().at(0), served).add(1000 * run.delays().at(1), served);
    return new Chart("Requests delivered within a delay", WIDTH, Axis.log("Delay (ms)"))
        .panel(Axis.percent("Share of all requests (%)"), HEIGHT, List.of(delivered, ceiling));
  }

  private static Chart histogram(RunTally run) {
    int joined = LogHistogram.joinedFor(run.delays().at(0), run.delays().at(1), MOST_BARS);
    Map<Double, Double> heights = new HashMap<>();
    List<Bars> layers = new ArrayList<>();
    run.routeDelays()
        .forEach(
            (route, delays) -> {
              Bars bars = new Bars(route.keyword(), Wording.of(route).colour());
              for (LogHistogram.Bin bin : delays.bins(joined)) {
                double height = 100.0 * bin.count() / run.service().requests();
                double top = heights.merge(bin.low(), height, Double::sum);
                bars.add(1000 * bin.low(), 1000 * bin.high(), top - height, top);
              }
              layers.add(bars);
            });
    return new Chart("Delays by route", WIDTH, Axis.log("Delay (ms)"))
        .panel(Axis.fromZero("Share of all requests (%)"), HEIGHT, layers);
  }

  private static Table routes(RunTally run) {
    Table table =
        new Table("Route", "Source", "Served", "Of all requests", "Mean delay", "Slowest", "Parts");
    double longest = longestMean(run.routes());
    run.routes()
        .forEach(
            (route, service) ->
                table.row(
                    Cell.text(route.keyword()),
                    Cell.text(Wording.of(route).meaning()),
                    Cell.count(service.served()),
                    Cell.meter((double) service.served() / run.service().requests()),
                    Cell.delay(service.meanDelay()),
                    Cell.delay(service.longestDelay()),
                    parts(service, longest)));
    return table;
  }

  private static Table files(RunTally run) {
    Table table =
        new Table("File", "Mean size", "Requests", "Served", "Mean delay", "Slowest", "Parts");
    double longest = longestMean(run.files());
    run.files()
        .forEach(
            (name, service) -> {
              double bytes = service.meanPackets() * run.world().catalog().packetBits() / 8;
              table.row(
                  Cell.text(name),
                  Cell.number(Words.scaled(bytes, "B"), bytes),
                  Cell.count(service.requests()),
                  Cell.meter(service.shareServed()),
                  Cell.delay(service.meanDelay()),
                  Cell.delay(service.longestDelay()),
                  parts(service, longest));
            });
    return table;
  }

  private static double longestMean(Map<?, Service> groups) {
    return groups.values().stream()
        .filter(service -> service.served() > 0)
        .mapToDouble(Service::meanDelay)
        .max()
        .orElse(1);
  }

  /** The mean delay as a bar of its parts, to the scale of the table's longest. */
  private static Cell parts(Service service, double longest) {
    Svg bar = new Svg().open("svg", "viewBox", "0 0 100 1", "preserveAspectRatio", "none");
    double x = 0;
    for (DelayPart part : DelayPart.values()) {
      double width = 100 * service.mean(part) / longest;
      if (width > 0.01) {
        Wording words = Wording.of(part);
        String tip = words.name() + ": " + Words.delay(service.mean(part));
        bar.tipped("rect", tip, "x", x, "width", width, "height", 1, "fill", words.colour());
        x += width;
      }
    }
    return Cell.picture(bar.close("svg"));
  }
}
