package org.sagin.report;

import java.util.List;

/**
 * A finished run in short.
 *
 * @param meanDelay in seconds over the served requests; NaN if there is none
 * @param answer whether passengers are served, how fast, and what limits that, as lines to print
 * @param warnings what the results call for; those of {@link RunNotes} are not repeated
 */
public record Summary(
    long requests, long served, double meanDelay, List<String> answer, List<String> warnings) {

  public Summary {
    answer = List.copyOf(answer);
    warnings = List.copyOf(warnings);
  }
}
