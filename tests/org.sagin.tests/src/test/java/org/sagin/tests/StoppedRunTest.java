package org.sagin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sagin.tests.Sagin.BUSY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a run ends, the earlier results and the user's own files are still there. */
@Timeout(300)
class StoppedRunTest {
  @TempDir Path out;
  @TempDir Path logs;
  private Map<String, String> before;

  @BeforeEach
  void runOnce() throws IOException {
    Files.writeString(out.resolve("notes.csv"), "mine");
    Sagin.succeed("run", BUSY, "--out", out, "--plan", "Quick", "--slots", "0..1");
    before = files();
    assertThat(before).containsKeys("notes.csv", "report.html", "summary.json");
  }

  @Test
  void aMethodThatRefusesASlot() throws IOException {
    Sagin call =
        Sagin.call(
            "run", BUSY, "--out", out, "--plan", "Hopeless", "--set", "Airline.aircraft=300");

    assertThat(call.code()).isEqualTo(1);
    assertThat(call.err()).contains("error: slot 0: ");
    assertThat(files()).isEqualTo(before);
    assertThat(out.resolve(".sagin-run-unfinished")).doesNotExist();
  }

  @Test
  void aHeapThatIsTooSmall() throws Exception {
    Path log = logs.resolve("log");
    Process process =
        Sagin.start(
            log,
            List.of("-Xmx48m"),
            "run",
            BUSY,
            "--out=" + out,
            "--threads=1",
            "--set=demand.requests=500000");

    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(Files.readString(log))
        .contains("Planning Busy", "error: out of memory", "-Xmx")
        .doesNotContain("\tat ");
    assertThat(files()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSignalInTheMiddle(boolean kill) throws Exception {
    Path growing = out.resolve(".sagin-run-unfinished/deliveries.csv.part");
    Process process =
        Sagin.start(
            logs.resolve("log"),
            List.of(),
            "run",
            BUSY,
            "--out=" + out,
            "--plan=Quick",
            "--set=time.duration=150 d");
    try {
      while (growing.toFile().length() == 0) {
        assertThat(process.isAlive()).isTrue();
        Thread.sleep(20);
      }
      assertThat(Sagin.call("run", BUSY, "--out", out).err()).contains("another command");
      if (!kill) {
        process.destroy();
        process.waitFor();
      }
    } finally {
      process.destroyForcibly();
    }

    assertThat(process.waitFor()).isNotZero();
    assertThat(files()).isEqualTo(before);
    Sagin.succeed("run", BUSY, "--out", out, "--plan", "Quick", "--slots", "2..2");
    assertThat(files().keySet()).isEqualTo(before.keySet());
    assertThat(growing.getParent()).doesNotExist();
  }

  @Test
  void aLaterRunKeepsWhatTheUserHasEdited() throws IOException {
    Files.writeString(out.resolve("links.csv"), "edited");
    Sagin call = Sagin.succeed("run", BUSY, "--out", out, "--plan", "Quick", "--slots", "2..2");

    assertThat(call.err()).contains("links.csv.kept");
    assertThat(files())
        .containsEntry("links.csv.kept", "edited")
        .containsEntry("notes.csv", "mine");
    assertThat(new Results(out).rows("links.csv")).isNotEmpty().allMatch(row -> row.is("slot", 2));
  }

  private Map<String, String> files() throws IOException {
    return new Results(out).texts(".*");
  }
}
