package org.sagin.generator.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sagin.generator.scenario.StudyDefinition;
import org.sagin.report.chart.Axis;
import org.sagin.report.chart.Chart;
import org.sagin.report.chart.Curve;
import org.sagin.report.chart.Pen;
import org.sagin.report.text.Words;

/** Draws a study: what it shows above, and the share served below or in the legend. */
final class Figures {
  /** At this width the text is still readable in one column of a two-column paper. */
  static final int WIDTH = 560;

  private static final double MILLISECONDS = 1000;
  private static final double PERCENT = 100;

  /** Dashes can tell so many curves of one colour apart. */
  private static final int DASH_PATTERNS = 4;

  private final Findings findings;
  private final StudyDefinition study;

  /** The samples of one curve. */
  private record Line(String name, Pen pen, List<Sample> samples) {}

  private Figures(Findings findings) {
    this.findings = findings;
    study = findings.study();
  }

  static Chart of(Findings findings) {
    Figures figures = new Figures(findings);
    Chart chart =
        switch (findings.study().show()) {
          case ERRORS -> new ErrorFigure().chart(findings.title());
          case CONVERGENCE -> figures.convergence();
          case DELAY, GATHER, OBJECTIVE -> figures.sweep();
        };
    findings.caveats().forEach(chart::note);
    String note = findings.study().note();
    return note == null ? chart : chart.note(note);
  }

  private Chart sweep() {
    Sweep sweep =
        study.axes().isEmpty() ? Sweep.named("Plan", study.plans()) : Sweep.of(study.axes().get(0));
    Measure measure = findings.measure();
    List<Curve> times = new ArrayList<>();
    List<Curve> shares = new ArrayList<>();
    for (Line line : lines(study.plans(), 1)) {
      times.add(curve(sweep, line, totals -> MILLISECONDS * measure.of(totals)));
      shares.add(curve(sweep, line, totals -> PERCENT * totals.shareServed()));
    }
    if (study.bound() != null) {
      List<Line> bounds = lines(List.of(study.bound()), 1);
      String name = measure == Measure.OBJECTIVE ? "Proven bound" : "Proven bound on the objective";
      for (Line line : bounds) {
        if (line.samples().stream().anyMatch(Sample::hasBound)) {
          Pen pen = Pen.solid("#000000").dashed(1);
          Line bound = new Line(name, pen, line.samples());
          times.add(bound(sweep, bound));
        }
      }
    }
    return new Chart(findings.title(), WIDTH, sweep.axis())
        .panel(timeAxis(findings.label(), Axis::fromZero), 230, times)
        .panel(Axis.upToHundred("Served (%)"), 80, shares)
        .note(
            study.seeds() > 1
                ? "Means over served requests, with 95 % confidence intervals from "
                    + study.seeds()
                    + " seeds."
                : "Means over served requests, from one seed.");
  }

  private Curve curve(Sweep sweep, Line line, ToDoubleFunction<Totals> value) {
    Curve curve = new Curve(line.name(), line.pen());
    for (Sample sample : inOrder(sweep, line)) {
      Estimate estimate = sample.estimate(value);
      double x = position(sweep, sample);
      curve.add(x, estimate.mean(), estimate.margin());
      if (!sweep.continuous()) {
        curve.add(x, Double.NaN);
      }
    }
    return curve;
  }

  /** Over names, a bound is a short level line at each. */
  private Curve bound(Sweep sweep, Line line) {
    Curve curve = new Curve(line.name(), line.pen());
    for (Sample sample : inOrder(sweep, line)) {
      double x = position(sweep, sample);
      double y = MILLISECONDS * sample.estimate(Measure.BOUND).mean();
      if (sweep.continuous()) {
        curve.add(x, y);
      } else {
        curve.add(x - 0.4, y).add(x + 0.4, y).add(x, Double.NaN);
      }
    }
    return curve;
  }

  private List<Sample> inOrder(Sweep sweep, Line line) {
    return line.samples().stream().sorted(Comparator.comparing(s -> position(sweep, s))).toList();
  }

  private double position(Sweep sweep, Sample sample) {
    if (study.axes().isEmpty()) {
      return Math.max(0, study.plans().indexOf(sample.plan()));
    }
    return sweep.positionOf(sample.point().levels().get(0).text());
  }

  private Chart convergence() {
    Chart chart = new Chart(findings.title(), WIDTH, Axis.whole("Iteration"));
    boolean penalty = addTraces(chart, "Algorithm 1", Totals::penaltyTrace);
    boolean alternating = addTraces(chart, "Algorithm 2", Totals::alternatingTrace);
    if (!penalty && !alternating) {
      return chart
          .panel(Axis.fromZero("Mean objective (ms)"), 100, List.of())
          .note("No plan iterates here. Compare one with association penalty or bandwidth sca.");
    }
    return chart.note(
        "The objective per served request, over all slots and seeds. A slot that has ended keeps"
            + " its last value."
            + (penalty
                ? " Algorithm 1 starts from the relaxation, which is no plan, and so rises."
                : ""));
  }

  /** Adds a panel if any plan ran this algorithm. A plan that did not is a level line in it. */
  private boolean addTraces(Chart chart, String algorithm, Function<Totals, List<Double>> trace) {
    int rounds =
        findings.samples().stream().mapToInt(s -> trace.apply(s.totals()).size()).max().orElse(0);
    if (rounds < 2) {
      return false;
    }
    List<Curve> curves = new ArrayList<>();
    for (Line line : lines(study.plans(), 0)) {
      Totals totals = line.samples().get(0).totals();
      List<Double> values = trace.apply(totals);
      String name = line.name() + " (" + Words.percent(totals.shareServed()) + " served)";
      Curve curve = new Curve(name, values.size() == 1 ? line.pen().unmarked() : line.pen());
      for (int round = 0; round < (values.size() == 1 ? rounds : values.size()); round++) {
        curve.add(round, MILLISECONDS * totals.each(Totals.at(values, round)));
      }
      curves.add(curve);
    }
    chart.panel(timeAxis(algorithm + " objective", Axis::linear), 180, curves);
    return true;
  }

  private Axis timeAxis(String name, Function<String, Axis> linear) {
    return study.logScale() ? Axis.log(name + " (ms)") : linear.apply(name + " (ms)");
  }

  /** A line for each plan and each combination of the values of all but the first few axes. */
  private List<Line> lines(List<String> plans, int axesAcross) {
    List<Line> lines = new ArrayList<>();
    for (String plan : plans) {
      Map<String, List<Sample>> groups = new LinkedHashMap<>();
      for (Sample sample : findings.samplesOf(plan)) {
        String rest = Labels.of(study, sample.point(), axesAcross);
        groups.computeIfAbsent(rest, key -> new ArrayList<>()).add(sample);
      }
      int first = lines.size();
      boolean colourByPlan = plans.size() > 1 && groups.size() <= DASH_PATTERNS;
      groups.forEach(
          (setting, samples) -> {
            Pen pen =
                colourByPlan
                    ? Pen.numbered(plans.indexOf(plan)).dashed(lines.size() - first)
                    : Pen.numbered(lines.size());
            String title = samples.get(0).title();
            String name =
                setting.isEmpty() ? title : plans.size() == 1 ? setting : title + ", " + setting;
            lines.add(new Line(name, pen, samples));
          });
    }
    return lines;
  }
}
