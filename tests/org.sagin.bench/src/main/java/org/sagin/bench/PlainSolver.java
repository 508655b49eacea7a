package org.sagin.bench;

import java.nio.file.Path;
import org.ojalgo.optimisation.Optimisation.Result;
import org.sagin.solver.SlotJson;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.SolverSettings;

/**
 * Solves a {@link PlainModel} and adds tangents, until the gap closes. It runs in a JVM of its own,
 * since ojAlgo does not always stop when its time is up.
 */
public final class PlainSolver {
  private static final int RELAXED_ROUNDS = 4;

  private final long began = System.nanoTime();
  private volatile Answer best = Answer.none(0);

  private PlainSolver() {}

  /** Takes a problem's file and the seconds allowed, and prints an {@link Answer#line}. */
  public static void main(String[] args) throws InterruptedException {
    System.setProperty("shut.up.ojAlgo", "true");
    SlotProblem problem = SlotJson.readProblem(Path.of(args[0]));
    long millis = Math.round(1e3 * Double.parseDouble(args[1]));
    PlainSolver solver = new PlainSolver();
    Thread work = new Thread(() -> solver.solve(problem, millis));
    work.start();
    work.join(millis);
    Answer last = solver.best;
    System.out.println(
        new Answer(solver.elapsed(), last.value(), last.bound(), last.served(), last.finished())
            .line());
    System.exit(0);
  }

  private void solve(SlotProblem problem, long millis) {
    PlainModel model = new PlainModel(problem);
    model.serveTheMost();
    double bound = 0;
    double convex = Double.POSITIVE_INFINITY;
    for (int round = 0; !best.finished(); round++) {
      boolean relaxed = round < RELAXED_ROUNDS;
      // Part of what is left, so that a search that is cut short still hands over its plan.
      Result x = model.minimise(relaxed, Math.round(0.8 * (millis - 1e3 * elapsed())));
      if (!x.getState().isFeasible()) {
        return;
      }
      if (x.getState().isOptimal()) {
        bound = Math.max(bound, x.getValue());
      }
      if (!relaxed) {
        PlainModel.Worth worth = model.worth(x);
        convex = worth.convex() < convex ? worth.convex() : convex;
        double value = best.value() < worth.value() / 1e3 ? best.value() : worth.value() / 1e3;
        boolean closed = bound >= convex * (1 - SolverSettings.DEFAULT.gap());
        best = new Answer(0, value, bound / 1e3, worth.served(), closed);
      }
      model.refine(x);
    }
  }

  private double elapsed() {
    return (System.nanoTime() - began) / 1e9;
  }
}
