package org.sagin.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What modems and weather add to a whole run, in processor time on one thread. A scenario's
 * variants take turns in this JVM, after a turn to warm it. The host's speed drifts, so each run is
 * held against the plain ones just before and after it, and the median of those ratios counts.
 */
final class RealLinks implements Part {
  @Override
  public String name() {
    return "links";
  }

  @Override
  public String title() {
    return "Modems and weather";
  }

  @Override
  public void run(Bench bench) {
    boolean quick = bench.quick();
    Table table =
        new Table(
            "scenario",
            "plan",
            "plain s",
            "modems",
            "modems, spells",
            "modems, design case",
            "design case",
            "target");
    Job day = Job.PAPER_DAY.lasting(quick ? "150 s" : "3 h");
    Job shell = Job.SHELL.lasting(quick ? "15 s" : "2 min");
    Job mesh = Job.of(Bench.file("examples/mesh.sagin"), "1g").lasting(quick ? "1 min" : "1 h");
    compare(bench, table, "instant", day, 15);
    compare(bench, table, "instant", shell, 3);
    compare(bench, table, "mesh", mesh, 9);
    compare(bench, table, "mesh", Job.MESH_SHELL.lasting(quick ? "15 s" : "2 min"), 3);
    bench.print(table);
  }

  /** With a DVB-S2X modem on both radios, and a flat panel on the aircraft. */
  static Job withModems(Job job) {
    return job.with("feeder.modem", "dvb-s2x")
        .with("access.modem", "dvb-s2x")
        .with("access.scan", "1.3");
  }

  /** With every site in the rain of 0.1 % of the year. */
  static Job inDesignCase(Job job) {
    return rainy(job).with("weather.exceeded", "0.1 %");
  }

  private static Job rainy(Job job) {
    return job.with("ground.rain", "42 mm/h");
  }

  private static void compare(Bench bench, Table table, String plan, Job job, int fullTurns) {
    Job plain = job.withThreads(1);
    Job modems = withModems(plain);
    List<Job> variants =
        List.of(
            modems,
            rainy(modems).with("weather.spell", "1 min"),
            inDesignCase(modems),
            inDesignCase(plain));
    if (!bench.quick()) {
      plain.here(bench);
      variants.forEach(variant -> variant.here(bench));
    }
    int turns = bench.quick() ? 1 : fullTurns;
    double[][] ratios = new double[variants.size()][turns];
    DoubleStream.Builder plains = DoubleStream.builder();
    double before = processorSeconds(bench, plain);
    for (int turn = 0; turn < turns; turn++) {
      for (int variant = 0; variant < variants.size(); variant++) {
        double seconds = processorSeconds(bench, variants.get(variant));
        double after = processorSeconds(bench, plain);
        ratios[variant][turn] = 2 * seconds / (before + after);
        plains.add(after);
        before = after;
      }
    }
    List<Object> row = new ArrayList<>(List.of(job.name(), plan, median(plains.build().toArray())));
    for (double[] each : ratios) {
      row.add(median(each));
    }
    row.add("at most 1.2");
    table.row(row.toArray());
  }

  private static double processorSeconds(Bench bench, Job job) {
    double before = processorSeconds();
    job.here(bench);
    return processorSeconds() - before;
  }

  private static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  private static double median(double[] values) {
    return DoubleStream.of(values).sorted().toArray()[values.length / 2];
  }
}
