package org.sagin.bench;

import java.io.IOException;

/**
 * Pairs of runs that differ in one thing. A cold run is the whole command. A warm one leaves out
 * start-up and the JIT compiler, which on one thread has a processor to itself.
 */
final class Scaling implements Part {
  @Override
  public String name() {
    return "scaling";
  }

  @Override
  public String title() {
    return "Scaling with threads, slots and aircraft";
  }

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    boolean quick = bench.quick();
    Table table = new Table("from, to", "scenario", "measure", "from", "to", "ratio", "target");

    Job day = quick ? Job.PAPER_DAY.lasting("150 s") : Job.PAPER_DAY;
    Job hours = day.lasting(quick ? "150 s" : "6 h");
    Job shell = Job.SHELL.lasting(quick ? "15 s" : "5 min");
    String threads = "2 threads, 1";
    String speedUp = "at least 1.7";
    double two = day.withThreads(2).cold(bench).process().seconds();
    double one = day.withThreads(1).cold(bench).process().seconds();
    table.row(threads, day.name(), "cold s", two, one, one / two, speedUp);
    for (Job job : new Job[] {hours, shell}) {
      job.here(bench);
      two = job.withThreads(2).here(bench);
      one = job.withThreads(1).here(bench);
      table.row(threads, job.name(), "warm s", two, one, one / two, speedUp);
    }

    Job tenth = day.lasting(quick ? "15 s" : "144 min");
    double few = tenth.cold(bench, Gauge.LIVE).process().liveMib();
    double many = day.cold(bench, Gauge.LIVE).process().liveMib();
    table.row("slots, 10 times", day.name(), "peak live heap MiB", few, many, many / few, "1");

    few = shell.with("Airline.aircraft", "500").here(bench);
    many = shell.here(bench);
    table.row("500 aircraft, 5,000", shell.name(), "warm s", few, many, many / few, "at most 15");

    // Here ten times the aircraft overload the shell, which makes each slot a harder problem.
    few = tenth.here(bench);
    many = tenth.with("Airline.aircraft", "1000").here(bench);
    table.row("100 aircraft, 1,000", day.name(), "warm s", few, many, many / few, "at most 15");
    bench.print(table);
  }
}
