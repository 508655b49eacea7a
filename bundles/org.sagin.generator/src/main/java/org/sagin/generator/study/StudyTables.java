package org.sagin.generator.study;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.sagin.report.text.CsvTable;

/** Writes the studies' numbers: each run, and the means over seeds that the figures plot. */
final class StudyTables {
  private StudyTables() {}

  static void writeRuns(List<Findings> studies, OutputStream stream) throws IOException {
    String header =
        "study,plan,setting,seed,requests,served,mean_objective_s,mean_gather_s,mean_delay_s,solve_s";
    try (CsvTable table = new CsvTable(stream, header)) {
      for (Findings findings : studies) {
        for (Sample sample : findings.samples()) {
          for (Sample.Seeded run : sample.runs()) {
            Totals totals = run.totals();
            begin(table, findings, sample).whole(run.seed());
            table.whole(totals.requests()).whole(totals.served());
            table.number(Measure.OBJECTIVE.of(totals)).number(Measure.GATHER.of(totals));
            table.number(Measure.DELAY.of(totals)).number(totals.solve()).endRow();
          }
        }
      }
    }
  }

  static void writeMeans(List<Findings> studies, OutputStream stream) throws IOException {
    String header =
        "study,plan,setting,seeds,served_share,served_share_ci,objective_s,objective_ci_s,"
            + "gather_s,gather_ci_s,delay_s,delay_ci_s,bound_s,bound_ci_s,stand_in_slots";
    try (CsvTable table = new CsvTable(stream, header)) {
      for (Findings findings : studies) {
        for (Sample sample : findings.samples()) {
          add(
              begin(table, findings, sample).whole(sample.runs().size()),
              sample.estimate(Totals::shareServed));
          for (Measure measure :
              List.of(Measure.OBJECTIVE, Measure.GATHER, Measure.DELAY, Measure.BOUND)) {
            add(table, sample.estimate(measure));
          }
          table.whole(sample.totals().standIns()).endRow();
        }
      }
    }
  }

  private static CsvTable begin(CsvTable table, Findings findings, Sample sample) {
    return table.text(findings.study().name()).text(sample.plan()).text(sample.point().label());
  }

  private static void add(CsvTable table, Estimate estimate) {
    table.number(estimate.mean()).number(estimate.margin());
  }
}
