package org.sagin.report.internal.section;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sagin.report.chart.Axis;
import org.sagin.report.chart.Bars;
import org.sagin.report.chart.Chart;
import org.sagin.report.chart.Curve;
import org.sagin.report.chart.Pen;
import org.sagin.report.internal.tally.Period;
import org.sagin.report.internal.tally.RunTally;
import org.sagin.report.page.Section;
import org.sagin.report.text.Words;
import org.sagin.solver.Reason;

/** Delay, service and load over time, on one axis. */
public final class TimelineSection {
  private static final int WIDTH = 1130;

  private final RunTally run;

  private TimelineSection(RunTally run) {
    this.run = run;
  }

  public static Section of(RunTally run) {
    TimelineSection timeline = new TimelineSection(run);
    return new Section("timeline", "Timeline")
        .charts(timeline.service())
        .charts(timeline.load())
        .note(
            "A point stands for %s, or %s. Delay has gaps where nothing is served."
                .formatted(
                    Words.count(run.slotsPerPeriod(), "slot"),
                    Words.duration(run.seconds(run.slotsPerPeriod()))));
  }

  private Chart service() {
    Chart chart = new Chart("Delay, and the share of requests served", WIDTH, clock());
    if (run.service().served() > 0) {
      Curve mean = curve("mean delay", Pen.solid("#0072b2"), p -> 1000 * p.service().meanDelay());
      Curve high = curve("95th percentile", Pen.solid("#7cc4ee"), p -> 1000 * p.delay95());
      chart.panel(Axis.fromZero("Delay (ms)"), 190, List.of(high, mean));
    }
    double[] heights = new double[run.periods().size()];
    List<Bars> layers = new ArrayList<>();
    layers.add(layer(new Bars("served", "#7fcdb2"), heights, p -> (double) p.service().served()));
    for (Reason reason : Reason.values()) {
      if (run.service().unserved(reason) > 0) {
        Bars bars = new Bars(reason.keyword(), Wording.of(reason).colour());
        layers.add(layer(bars, heights, p -> (double) p.service().unserved(reason)));
      }
    }
    return chart.panel(Axis.percent("Requests (%)"), 100, layers);
  }

  private Chart load() {
    return new Chart("Traffic, and the links that carry it", WIDTH, clock())
        .panel(
            Axis.fromZero("Per slot"),
            110,
            List.of(
                curve(
                    "requests",
                    Pen.solid("#56b4e9"),
                    p -> (double) p.service().requests() / p.slots()),
                curve("aircraft in the air", Pen.solid("#333333").dashed(1), Period::airborne)))
        .panel(
            Axis.fromZero("In use"),
            110,
            List.of(
                curve("feeders", Pen.solid("#e69f00"), Period::feeders),
                curve("laser links", Pen.solid("#8a5fc2"), Period::laserLinks),
                curve(
                    "satellites with no free terminal",
                    Pen.solid(Wording.UNSERVED),
                    Period::fullSatellites)));
  }

  private Axis clock() {
    return Axis.clock("Time (UTC)", time(run.firstSlot()), time(run.firstSlot() + run.slots()));
  }

  private Curve curve(String name, Pen pen, ToDoubleFunction<Period> value) {
    Curve curve = new Curve(name, pen);
    for (Period period : run.periods()) {
      curve.add(
          time(period.firstSlot()) + run.seconds(period.slots()) / 2, value.applyAsDouble(period));
    }
    return curve;
  }

  /** Stacks a share of each period's requests on the heights so far. */
  private Bars layer(Bars bars, double[] heights, ToDoubleFunction<Period> requests) {
    for (int i = 0; i < heights.length; i++) {
      Period period = run.periods().get(i);
      double bottom = heights[i];
      heights[i] += 100 * requests.applyAsDouble(period) / Math.max(1, period.service().requests());
      bars.add(
          time(period.firstSlot()), time(period.firstSlot() + period.slots()), bottom, heights[i]);
    }
    return bars;
  }

  private double time(int slot) {
    Instant time = run.world().timeline().timeOf(slot);
    return time.getEpochSecond() + time.getNano() / 1e9;
  }
}
