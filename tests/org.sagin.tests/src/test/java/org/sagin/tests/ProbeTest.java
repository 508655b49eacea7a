package org.sagin.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sagin.tests.Results.Row;

/** The probe's positions, routes and delays were computed by another program. */
class ProbeTest {
  private static final Results EXPECTED = new Results(Sagin.ROOT.resolve("tests/data/scenarios"));
  private static final Path PROBE = EXPECTED.folder().resolve("probe.sagin");

  /** The expected delays are rounded to seven digits. */
  private static final double ROUNDING = 1e-6;

  @TempDir Path out;

  @Test
  void placesEveryNodeWithinAHundredMetres() throws IOException {
    Sagin.succeed("export", PROBE, "--slot", 30, "--out", out);

    Map<String, Node> ours = Node.byId(new Results(out));
    List<Row> expected = EXPECTED.rows("probe-nodes-30.csv");
    assertThat(ours).hasSameSizeAs(expected);
    for (Row row : expected) {
      assertThat(ours.get(row.text("id")).at().distance(Node.position(row)))
          .as(row.text("id"))
          .isLessThan(100);
    }
  }

  @Test
  void findsEachRouteAndItsBestDelay() throws IOException {
    Sagin.succeed("run", PROBE, "--out", out);

    List<Row> ours = new Results(out).rows("deliveries.csv");
    List<Row> expected = EXPECTED.rows("probe-deliveries.csv");
    assertThat(ours).hasSameSizeAs(expected);
    for (int slot = 0; slot < expected.size(); slot++) {
      Row our = ours.get(slot);
      Row right = expected.get(slot);
      assertThat(List.of(our.text("slot"), our.text("route"), our.text("via") + our.text("reason")))
          .containsExactly(right.text("slot"), right.text("route"), right.text("via_or_reason"));
      if (!right.is("route", "unserved")) {
        assertThat(our.number("delay_s"))
            .as("slot %d", slot)
            .isBetween(
                right.number("delay_at_least_s") * (1 - ROUNDING),
                right.number("delay_at_most_s") * 1.005);
      }
    }
  }
}
