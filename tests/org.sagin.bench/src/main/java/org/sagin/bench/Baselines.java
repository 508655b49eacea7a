package org.sagin.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sagin.solver.Plan;
import org.sagin.solver.PlanCheck;
import org.sagin.solver.SlotJson;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.Solver;
import org.sagin.solver.SolverSettings;

/**
 * Our solver beside HiGHS and a plain ojAlgo model. Each time runs from the parsed problem to the
 * plan, and all three aim at the default gap.
 *
 * @param highsLimit the seconds that HiGHS has for a slot
 * @param plainLimit the same for ojAlgo
 */
record Baselines(double highsLimit, double plainLimit) implements Part {
  private static final double WARM_UP_SECONDS = 10;
  private static final double TIMED_SECONDS = 0.5;
  private static final int LEAST_REPEATS = 7;

  private record Slot(Path file, SlotProblem problem) {
    String name() {
      return String.valueOf(file.getFileName()).replace(".json", "");
    }
  }

  private interface Baseline {
    Answer solve(Path file) throws IOException, InterruptedException;
  }

  @Override
  public String name() {
    return "solver";
  }

  @Override
  public String title() {
    return "The solver beside HiGHS and a plain ojAlgo model, on the objective `total`";
  }

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    List<Slot> slots = slots(bench);
    List<Answer> ours = ours(bench, slots);
    Table table = new Table("slot", "served", "median ms", "value s", "gap %");
    for (int i = 0; i < slots.size(); i++) {
      Answer our = ours.get(i);
      String served = our.served() + " of " + slots.get(i).problem().requests().size();
      table.row(slots.get(i).name(), served, 1e3 * our.seconds(), our.value(), our.gapPercent());
    }
    bench.say("### Ours, warm");
    bench.print(table);

    bench.say("### HiGHS, with at most " + Table.number(highsLimit) + " s a slot");
    String python = python(bench);
    if (python == null) {
      bench.say("Skipped: it needs Python 3 with SciPy 1.9 or later (Debian: python3-scipy).");
    } else {
      compare(bench, slots, ours, file -> highs(bench, python, file));
    }
    bench.say("### Plain ojAlgo, with at most " + Table.number(plainLimit) + " s a slot");
    compare(bench, slots, ours, file -> plain(bench, file));
  }

  private static List<Slot> slots(Bench bench) throws IOException {
    try (Stream<Path> files = Files.list(Bench.file("tests/data/slots"))) {
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches("(?!tiny|expected).*\\.json"))
          .sorted()
          .map(file -> new Slot(file, SlotJson.readProblem(file)))
          .sorted(Comparator.comparingInt(slot -> slot.problem().requests().size()))
          .limit(bench.quick() ? 2 : Long.MAX_VALUE)
          .toList();
    }
  }

  private static List<Answer> ours(Bench bench, List<Slot> slots) throws IOException {
    double scale = bench.quick() ? 0.05 : 1;
    long warm = System.nanoTime() + (long) (1e9 * WARM_UP_SECONDS * scale);
    while (System.nanoTime() < warm) {
      slots.forEach(slot -> Solver.solve(slot.problem(), SolverSettings.DEFAULT));
    }
    List<Answer> answers = new ArrayList<>();
    for (Slot slot : slots) {
      List<Double> times = new ArrayList<>();
      long end = System.nanoTime() + (long) (1e9 * TIMED_SECONDS * scale);
      Plan plan;
      do {
        long began = System.nanoTime();
        plan = Solver.solve(slot.problem(), SolverSettings.DEFAULT);
        times.add((System.nanoTime() - began) / 1e9);
      } while (times.size() < LEAST_REPEATS || System.nanoTime() < end);
      List<String> faults = PlanCheck.faults(slot.problem(), plan);
      if (!faults.isEmpty()) {
        throw new IOException("our plan of " + slot.name() + " is wrong: " + faults);
      }
      times.sort(null);
      double median = times.get(times.size() / 2);
      double bound = Objects.requireNonNull(plan.lowerBound());
      answers.add(new Answer(median, plan.value(), bound, plan.deliveries().size(), true));
    }
    return answers;
  }

  private static void compare(Bench bench, List<Slot> slots, List<Answer> ours, Baseline baseline)
      throws IOException, InterruptedException {
    Table table = new Table("slot", "served", "s", "gap %", "our value against it %", "times ours");
    List<Double> ratios = new ArrayList<>();
    boolean allFinished = true;
    for (int i = 0; i < slots.size(); i++) {
      bench.err().println("  " + slots.get(i).name());
      Answer our = ours.get(i);
      Answer their = baseline.solve(slots.get(i).file());
      double ratio = their.seconds() / our.seconds();
      table.row(
          slots.get(i).name(),
          Double.isFinite(their.value()) ? their.served() : "no plan",
          their.seconds(),
          their.gapPercent(),
          Math.rint(1e5 * (our.value() / their.value() - 1)) / 1e3,
          (their.finished() ? "" : "over ") + Table.number(ratio));
      ratios.add(ratio);
      allFinished &= their.finished();
    }
    bench.print(table);
    double mean = Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
    bench.say(
        String.format(
            "Geometric mean: ours is %s%s times as fast. The least ratio is %s.%s",
            allFinished ? "" : "over ",
            Table.number(mean),
            Table.number(ratios.stream().min(Double::compare).orElseThrow()),
            allFinished ? "" : " \"Over\" marks a search that ended before its gap closed."));
  }

  private Answer highs(Bench bench, String python, Path file)
      throws IOException, InterruptedException {
    String script = Bench.file("tests/org.sagin.bench/baseline/highs_baseline.py").toString();
    List<String> command =
        List.of(
            python, "-B", script, file.toString(), "--objective=total", "--seconds=" + highsLimit);
    try {
      // HiGHS may print lines of its own around the plan.
      Stream<String> lines = Child.outputOf(bench, command).lines();
      return Answer.ofPlan(
          lines.filter(line -> line.startsWith("{")).findFirst().orElseThrow(), highsLimit);
    } catch (IOException e) {
      if (String.valueOf(e.getMessage()).contains("no plan found")) {
        return Answer.none(highsLimit);
      }
      throw e;
    }
  }

  private Answer plain(Bench bench, Path file) throws IOException, InterruptedException {
    List<String> arguments = List.of(file.toString(), Double.toString(plainLimit));
    return Answer.ofLine(Child.run(bench, List.of(), PlainSolver.class, arguments).output());
  }

  /** The first Python that has HiGHS. A system's own may, where the one on the path does not. */
  private static @Nullable String python(Bench bench) throws InterruptedException {
    for (String python : List.of("python3", "/usr/bin/python3")) {
      try {
        Child.outputOf(bench, List.of(python, "-B", "-c", "from scipy.optimize import milp"));
        return python;
      } catch (IOException without) {
        bench.err().println("  " + python + " has no HiGHS");
      }
    }
    return null;
  }
}
