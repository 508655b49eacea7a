package org.sagin.bench;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sagin.network.SlotPlanner;
import org.sagin.solver.Plan;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.Solver;
import org.sagin.solver.SolverSettings;

/** The optimal method's two searches on the same slots, which they solve in turns. */
final class DeratedSearch implements Part {
  @Override
  public String name() {
    return "derated";
  }

  @Override
  public String title() {
    return "The search for derated feeders, against the plain one";
  }

  @Override
  public void run(Bench bench) {
    Table table =
        new Table("scenario", "links", "time", "value", "mean gap %", "the plain search's gap %");
    compare(table, Job.PAPER_DAY, bench.quick() ? 10 : 720);
    compare(table, Job.SHELL, bench.quick() ? 1 : 8);
    bench.print(table);
  }

  private static void compare(Table table, Job job, int slots) {
    compare(table, job, "default", slots);
    compare(table, RealLinks.inDesignCase(RealLinks.withModems(job)), "modems, design case", slots);
  }

  private static void compare(Table table, Job job, String links, int slots) {
    SlotPlanner planner = job.setup().planner();
    List<SlotProblem> problems = IntStream.range(0, slots).mapToObj(planner::problem).toList();
    problems.subList(0, slots / 2).forEach(new Sums()::add);
    Sums plain = new Sums();
    Sums derated = new Sums();
    for (SlotProblem problem : problems) {
      plain.add(problem.withDerated(false));
      derated.add(problem.withDerated(true));
    }
    table.row(
        job.name(),
        links,
        derated.seconds / plain.seconds,
        String.format("%+.3f %%", 100 * (derated.value / plain.value - 1)),
        100 * derated.gap / slots,
        100 * plain.gap / slots);
  }

  private static final class Sums {
    private double seconds;
    private double value;
    private double gap;

    void add(SlotProblem problem) {
      Plan plan = Solver.solve(problem, SolverSettings.DEFAULT);
      seconds += plan.solveSeconds();
      value += plan.value();
      gap += Objects.requireNonNull(plan.gap());
    }
  }
}
