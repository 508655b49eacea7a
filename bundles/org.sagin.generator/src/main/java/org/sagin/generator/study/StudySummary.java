package org.sagin.generator.study;

import java.util.List;

/**
 * Finished studies in short.
 *
 * @param answer a line for each study
 * @param warnings what the results call for; the scenario's own are not repeated
 * @param slots planned in all runs together
 * @param slotsResumed those of them that an earlier command had planned already
 */
public record StudySummary(
    List<String> answer, List<String> warnings, long slots, long slotsResumed) {
  public StudySummary {
    answer = List.copyOf(answer);
    warnings = List.copyOf(warnings);
  }
}
