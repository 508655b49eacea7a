package org.sagin.generator;

import java.nio.file.Path;
import java.util.List;
import org.sagin.network.SlotPlanner;
import org.sagin.network.World;
import org.sagin.report.RunNotes;
import org.sagin.solver.SolverSettings;

/**
 * What a {@link Run} or an {@link Export} works on: a valid scenario and one of its plans.
 *
 * @param file the scenario's file
 * @param scenario the scenario's name
 * @param plan the name of the plan whose settings these are
 * @param overrides each as {@code PATH=VALUE}
 * @param warnings from reading the scenario, its data and its orbits, for the report
 */
public record RunSetup(
    Path file,
    String scenario,
    World world,
    String plan,
    SolverSettings settings,
    List<String> overrides,
    List<RunNotes.Import> imports,
    List<String> warnings) {

  public RunSetup {
    overrides = List.copyOf(overrides);
    imports = List.copyOf(imports);
    warnings = List.copyOf(warnings);
  }

  public SlotPlanner planner() {
    return new SlotPlanner(world, settings);
  }

  RunNotes notes(SlotRange slots) {
    return new RunNotes(
        scenario, plan, settings, slots.first(), slots.last(), overrides, imports, warnings);
  }
}
