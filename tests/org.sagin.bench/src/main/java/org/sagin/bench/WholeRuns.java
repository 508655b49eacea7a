package org.sagin.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Scenarios of each size, as a user runs them: start-up and compilation count. */
final class WholeRuns implements Part {
  @Override
  public String name() {
    return "runs";
  }

  @Override
  public String title() {
    return "Whole runs, from the command to the report";
  }

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    List<Job> jobs = new ArrayList<>(List.of(Job.PAPER_DAY, Job.SHELL));
    Path world = bench.world();
    if (world != null) {
      jobs.add(Job.of(world, "2g"));
    }
    if (bench.quick()) {
      jobs.replaceAll(job -> job.lasting("15 s"));
    } else {
      jobs.add(0, Job.ATLANTIC);
    }
    Table table =
        new Table(
            "scenario",
            "slots",
            "requests",
            "heap limit",
            "wall s",
            "times real time",
            "solving s",
            "worst gap %",
            "peak resident MiB",
            "report MB");
    for (Job job : jobs) {
      Job.Done done = job.cold(bench);
      table.row(
          job.name(),
          Math.round(done.number("slots")),
          Math.round(done.number("requests")),
          job.heap(),
          done.process().seconds(),
          done.timesRealTime(),
          done.number("solveS"),
          100 * done.number("worstGap"),
          done.process().residentMib(),
          done.reportBytes() / 1e6);
    }
    bench.print(table);
    bench.say("Solving is summed over the threads.");
    if (world == null) {
      bench.say(
          "Skipped: the run on real orbits and flights, whose data is not ours to ship. Name such a"
              + " scenario with --world. shell.sagin is a made-up one of that size.");
    }
  }
}
