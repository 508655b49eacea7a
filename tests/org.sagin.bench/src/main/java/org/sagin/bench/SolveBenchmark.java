package org.sagin.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sagin.solver.Plan;
import org.sagin.solver.SlotJson;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.Solver;
import org.sagin.solver.SolverSettings;

/** One slot, from the parsed problem to the plan, by the default method. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class SolveBenchmark {
  @Param({"mixed-40", "shell-400"})
  public String slot;

  private SlotProblem problem;

  @Setup
  public void read() {
    problem = SlotJson.readProblem(Bench.file("tests/data/slots/" + slot + ".json"));
  }

  @Benchmark
  public Plan optimal() {
    return Solver.solve(problem, SolverSettings.DEFAULT);
  }
}
