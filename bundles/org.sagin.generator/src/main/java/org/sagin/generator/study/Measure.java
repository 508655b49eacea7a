package org.sagin.generator.study;

/** A time that studies report, as a mean over a run's served requests. */
enum Measure {
  OBJECTIVE,
  GATHER,
  DELAY,
  BOUND;

  /** In seconds. */
  double of(Totals totals) {
    return totals.each(
        switch (this) {
          case OBJECTIVE -> totals.objective();
          case GATHER -> totals.gather();
          case DELAY -> totals.delay();
          case BOUND -> totals.bound();
        });
  }

  String label() {
    return switch (this) {
      case OBJECTIVE -> "Mean objective";
      case GATHER -> "Mean gather time";
      case DELAY -> "Mean delay";
      case BOUND -> "Proven bound";
    };
  }
}
