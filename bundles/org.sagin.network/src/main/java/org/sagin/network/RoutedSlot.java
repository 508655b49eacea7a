package org.sagin.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sagin.network.mesh.MeshSlot;
import org.sagin.solver.Objective;
import org.sagin.solver.Plan;
import org.sagin.solver.mesh.MeshPlan;
import org.sagin.solver.mesh.MeshProblem;

/** A slot of a mesh plan, both as the router answered it and as its result. */
public final class RoutedSlot {
  private final MeshPlan plan;
  private final SlotResult result;

  RoutedSlot(World world, int slot, MeshSlot posed, MeshPlan plan) {
    this.plan = plan;
    MeshAccount account = new MeshAccount(world, world.hardware().switching());
    posed.links().forEach(account::add);
    posed.handovers().forEach(account::handover);
    account.acquisitions(posed.acquisitions());
    List<Outcome> outcomes = outcomes(posed, account);
    account.price(plan);
    Plan proof =
        new Plan(
            Objective.TOTAL,
            plan.value(),
            plan.lowerBound(),
            true,
            plan.solveSeconds(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of());
    MeshProblem problem = plan.problem();
    result =
        new SlotResult(
            slot,
            world.timeline().timeOf(slot),
            posed.airborne(),
            proof,
            outcomes,
            List.of(),
            account
                .close(id -> channels(problem, id))
                .withRainedOut(RainedOut.inMesh(outcomes, posed.links())));
  }

  private static double channels(MeshProblem problem, String id) {
    int channels = problem.channels(problem.findNode(id));
    return channels == MeshProblem.UNLIMITED ? Double.POSITIVE_INFINITY : channels;
  }

  /** The router's plan, with its {@link MeshPlan#problem} and the prices that prove its bound. */
  public MeshPlan plan() {
    return plan;
  }

  public SlotResult result() {
    return result;
  }

  private List<Outcome> outcomes(MeshSlot posed, MeshAccount account) {
    List<Outcome> outcomes = new ArrayList<>(posed.requests().size());
    List<MeshPlan.Delivery> deliveries = plan.deliveries();
    int next = 0;
    for (int i = 0; i < posed.requests().size(); i++) {
      Outcome.Request request = posed.requests().get(i);
      if (next < deliveries.size() && deliveries.get(next).request() == i) {
        outcomes.add(
            account.serve(
                request, deliveries.get(next++).paths().stream().map(this::flow).toList()));
      } else {
        SlotLink link = posed.lastHop(i);
        Outcome.LastHop lastHop = link == null ? null : account.lastHop(link.from(), link.to());
        outcomes.add(new Outcome.Unserved(request, lastHop, posed.reason(i)));
      }
    }
    return outcomes;
  }

  private MeshAccount.Flow flow(MeshPlan.Path path) {
    List<String> ids = Arrays.stream(path.nodes()).mapToObj(plan.problem()::nodeId).toList();
    return new MeshAccount.Flow(ids, path.rate(), path.packets());
  }
}
