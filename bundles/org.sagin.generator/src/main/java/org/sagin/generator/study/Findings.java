package org.sagin.generator.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sagin.generator.scenario.StudyDefinition;
import org.sagin.report.text.Words;

/**
 * A study that has been run.
 *
 * @param samples plan by plan, each over the whole grid
 */
record Findings(StudyDefinition study, List<Sample> samples) {

  String title() {
    return Objects.requireNonNullElse(study.title(), study.name());
  }

  /** What the figure plots. */
  Measure measure() {
    return switch (study.show()) {
      case GATHER -> Measure.GATHER;
      case OBJECTIVE, CONVERGENCE -> Measure.OBJECTIVE;
      case DELAY, ERRORS -> Measure.DELAY;
    };
  }

  List<Sample> samplesOf(String plan) {
    return samples.stream().filter(sample -> sample.plan().equals(plan)).toList();
  }

  /** What a reader of the figure must know so as not to be misled. */
  List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    for (String plan : samples.stream().map(Sample::plan).distinct().toList()) {
      List<Sample> own = samplesOf(plan);
      String title = own.get(0).title();
      Totals all = own.stream().map(Sample::totals).reduce(Totals.NONE, Totals::plus);
      if (all.standIns() > 0) {
        caveats.add(
            "%s: optimal stands in for exhaustive search in %s of %s, which have too many sets of links to try."
                .formatted(title, Words.count(all.standIns()), Words.count(all.slots(), "slot")));
      }
      if (plan.equals(study.bound()) && Double.isNaN(all.bound())) {
        caveats.add(title + " proves no bound, so none is drawn.");
      }
      if (all.late() > 0) {
        caveats.add(
            title
                + ": "
                + Words.percent((double) all.late() / all.served())
                + " of deliveries take longer than a slot.");
      }
    }
    if (!samples.isEmpty()
        && samples.stream().allMatch(sample -> sample.totals().requests() == 0)) {
      caveats.add("Nothing is asked in any run. Add flights, a catalog and demand.");
    }
    return caveats;
  }
}
