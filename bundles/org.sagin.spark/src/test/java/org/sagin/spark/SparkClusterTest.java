package org.sagin.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sagin.generator.Run;
import org.sagin.generator.RunSetup;
import org.sagin.generator.SlotExecutor;
import org.sagin.generator.SlotRange;
import org.sagin.generator.scenario.ScenarioLoader;
import org.sagin.solver.InputException;

@Timeout(600)
class SparkClusterTest {
  private static final String ELEMENTS =
      """
      OBJECT_NAME,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,NORAD_CAT_ID,BSTAR
      LOW,2024-06-01T00:00:00,13.5,0.001,60,0,0,0,1,0.0001
      HIGH,2024-06-01T00:00:00,5,0.001,50,90,0,0,2,0
      """;
  private static final String SCENARIO =
      """
      scenario Cluster
      time { start 2024-06-01T00:00:00Z  duration 200 min  slot 1 min }
      constellation Leo { walker delta  satellites 120  planes 6  altitude 1000 km  inclination 53 deg }
      constellation Real { elements "elements.csv" }
      ground Sites { station West at 45 deg, -90 deg  station East at 50 deg, -5 deg }
      airport LHR at 51.47 deg, -0.45 deg
      airport JFK at 40.64 deg, -73.78 deg
      fleet Shuttle { aircraft 12  between LHR, JFK }
      catalog { file video { size 1000 .. 3000 packets  titles 5  cached on 20 % }  file web { size 10 .. 1000 packets } }
      demand { probability 50 % }
      """;

  @TempDir Path folder;

  @AfterEach
  void forgetSettings() {
    System.getProperties().keySet().removeIf(key -> key.toString().startsWith("spark."));
  }

  @Test
  void aStandaloneClusterGivesTheBytesOfALocalRunEvenIfAWorkerDies() throws Exception {
    RunSetup setup = setup();
    new Run(setup).writeTo(folder.resolve("local"));
    System.setProperty("spark.executor.extraJavaOptions", Standalone.JAVA_OPTIONS);
    try (Standalone cluster = new Standalone(folder.resolve("spark"))) {
      cluster.startMaster();
      Process doomed = cluster.startWorker("doomed");
      cluster.startWorker("survivor");
      try (SlotExecutor spark = SlotExecutor.cluster(cluster.url())) {
        Set<Long> executors = new HashSet<>();
        while (executors.size() < 2) {
          spark.run(new Whereabouts(-1), new SlotRange(0, 5), executors::add);
        }
        assertThat(doomed.descendants().map(ProcessHandle::pid)).containsAnyElementsOf(executors);
        assertRefusalArrivesInItsTurn(spark);

        new Run(setup).executor(spark).writeTo(folder.resolve("whole"));
        new Run(setup)
            .executor(spark)
            .progress(
                (done, total) -> {
                  if (done == 20) {
                    Standalone.kill(doomed);
                  }
                })
            .writeTo(folder.resolve("wounded"));
        assertThat(doomed.isAlive()).isFalse();
      }
    }
    assertSameAsLocal("whole");
    assertSameAsLocal("wounded");
  }

  @Test
  void aLocalMasterGivesTheSameBytesAndSurvivesACancelledRun() throws IOException {
    RunSetup setup = setup();
    new Run(setup).writeTo(folder.resolve("local"));
    try (SlotExecutor spark = SlotExecutor.cluster("local[2]")) {
      RuntimeException stop = new IllegalStateException();
      assertThatThrownBy(
              () ->
                  spark.run(
                      slot -> slot,
                      new SlotRange(0, 1_000_000),
                      slot -> {
                        throw stop;
                      }))
          .isSameAs(stop);
      new Run(setup).executor(spark).writeTo(folder.resolve("spark"));
    }
    assertSameAsLocal("spark");
  }

  @Test
  void aClusterWithNoWorkerSaysSo() throws Exception {
    try (Standalone cluster = new Standalone(folder)) {
      cluster.startMaster();
      System.setProperty("spark.sagin.timeout", "2s");
      try (SlotExecutor spark = SlotExecutor.cluster(cluster.url())) {
        assertThatThrownBy(() -> spark.run(new Whereabouts(-1), new SlotRange(0, 0), pid -> {}))
            .isInstanceOf(InputException.class)
            .hasMessageContaining("no executor in 2 s");
      }
    }
  }

  @Test
  void anUnreachableMasterIsReportedBeforeSparkStarts() throws IOException {
    String url = "spark://127.0.0.1:" + Standalone.freePort();
    assertThatThrownBy(() -> SlotExecutor.cluster(url))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("cannot reach the Spark master at " + url);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "127.0.0.1:7077", "local[0]", "spark://127.0.0.1", "spark://127.0.0.1:99999"})
  void aWrongUrlShowsARightOne(String url) {
    assertThatThrownBy(() -> SlotExecutor.cluster(url))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("spark://host:7077");
  }

  private static void assertRefusalArrivesInItsTurn(SlotExecutor spark) {
    List<Long> before = new ArrayList<>();
    assertThatThrownBy(() -> spark.run(new Whereabouts(30), new SlotRange(0, 99), before::add))
        .isExactlyInstanceOf(InputException.class)
        .hasMessage("slot 30 is refused");
    assertThat(before).hasSize(30);
  }

  /** Loads the scenario and removes its data file, which no executor may need. */
  private RunSetup setup() throws IOException {
    Path elements = Files.writeString(folder.resolve("elements.csv"), ELEMENTS);
    Path scenario = Files.writeString(folder.resolve("cluster.sagin"), SCENARIO);
    RunSetup setup = RunSetup.of(new ScenarioLoader().load(scenario), null);
    Files.delete(elements);
    return setup;
  }

  private void assertSameAsLocal(String run) {
    for (String table : List.of("deliveries.csv", "links.csv", "bandwidth.csv", "paths.csv")) {
      Path local = folder.resolve("local").resolve(table);
      assertThat(local).content().hasSizeGreaterThan(5000);
      assertThat(folder.resolve(run).resolve(table)).hasSameBinaryContentAs(local);
    }
  }
}
