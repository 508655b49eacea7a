package org.sagin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real orbits, tracks and sites. They are other people's, so they lie outside the checkout. */
class RealDataTest {
  private static final Path SHARED = Sagin.ROOT.resolve("../shared");

  @TempDir Path out;

  @BeforeEach
  void needsTheData() {
    assumeTrue(
        Files.isDirectory(SHARED.resolve("data")) && Files.isDirectory(SHARED.resolve("scenarios")),
        "skipped: there is no real data in " + SHARED);
  }

  @Test
  void servesFlightsOverTheArcticFromIridium() throws IOException {
    Path arctic = SHARED.resolve("scenarios/arctic.sagin");
    Results results = new Results(out);
    for (int slot : new int[] {400, 1400}) {
      Sagin.succeed("run", arctic, "--slots", slot + ".." + slot, "--out", out);
      Sagin.succeed("export", arctic, "--slot", slot, "--out", out);

      new HandCalculation(results, 10, Double.POSITIVE_INFINITY)
          .check(results.rows("deliveries.csv"));
    }
    JsonNode summary = results.json("summary.json");
    assertThat(summary.get("satellites").asInt()).isEqualTo(80);
    assertThat(summary.get("aircraft").asInt()).isEqualTo(38);
  }

  @Test
  void plansASlotOfAllStarlinkWithinThreePercent() throws IOException {
    Path world = SHARED.resolve("scenarios/world.sagin");
    Sagin.succeed("run", world, "--slots", "100..100", "--out", out);
    Sagin.succeed("export", world, "--slot", 100, "--out", out);

    Results results = new Results(out);
    JsonNode summary = results.json("summary.json");
    assertThat(summary.get("satellites").asInt()).isEqualTo(10_238);
    assertThat(summary.get("requests").asInt()).isBetween(2300, 2700);
    assertThat(summary.get("worstGap").asDouble()).isBetween(0.0, 0.03);
    assertThat(Files.size(out.resolve("report.html"))).isLessThan(10_000_000);
    new HandCalculation(results, 25, 3000e3).check(results.rows("deliveries.csv"));
  }
}
