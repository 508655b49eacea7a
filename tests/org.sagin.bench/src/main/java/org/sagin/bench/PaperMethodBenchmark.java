package org.sagin.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sagin.solver.Association;
import org.sagin.solver.Bandwidth;
import org.sagin.solver.Objective;
import org.sagin.solver.Plan;
import org.sagin.solver.SlotJson;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.Solver;
import org.sagin.solver.SolverSettings;

/** One slot by the paper's Algorithms 1 and 2. A slot of 60 requests must take under 2 s. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class PaperMethodBenchmark {
  private static final SolverSettings PAPER =
      SolverSettings.DEFAULT
          .withObjective(Objective.TRANSMISSION)
          .withAssociation(Association.PENALTY)
          .withBandwidth(Bandwidth.SCA);

  /** The first is of that size; the second is larger, and has more for SCA to do. */
  @Param({"cached-60", "mixed-100-routes"})
  public String slot;

  private SlotProblem problem;

  @Setup
  public void read() {
    problem = SlotJson.readProblem(Bench.file("tests/data/slots/" + slot + ".json"));
  }

  @Benchmark
  public Plan penaltyWithSca() {
    return Solver.solve(problem, PAPER);
  }
}
