package org.sagin.dsl.internal.checks;

import org.sagin.dsl.Findings;
import org.sagin.model.scenario.Scenario;

/** Runs every check. Single values come first, since the later checks compute with them. */
public final class Checks {
  private Checks() {}

  public static void run(Scenario scenario, Findings findings) {
    ValueChecks.run(scenario, findings);
    PresenceChecks.run(scenario, findings);
    NameChecks.run(scenario, findings);
    ShellChecks.run(scenario, findings);
    StudyChecks.run(scenario, findings);
  }
}
