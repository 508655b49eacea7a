package org.sagin.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class StartScriptIT {
  private static final Path SCRIPT =
      Release.ROOT.resolve("features/org.sagin.studio.feature/root/sagin-studio");

  /** Prints Eclipse's arguments. It asks for another workspace, then for a restart, then ends. */
  private static final String JAVA =
      """
      #!/bin/sh
      while [ "$1" != -jar ]; do
        case $1 in -Dsagin.nextWorkspace=*) next=${1#*=} ;; esac
        shift
      done
      shift 2
      printf '[%s]' "$@"
      echo
      [ -e switched ] || { touch switched; printf 'my $new one' >"$next"; exit 24; }
      [ -e restarted ] || { touch restarted; exit 23; }
      """;

  @TempDir Path home;

  @Test
  void restartsInTheWorkspaceThatTheWorkbenchAsksFor() throws Exception {
    Path java = Files.createDirectory(home.resolve("bin")).resolve("java");
    assertThat(Files.writeString(java, JAVA).toFile().setExecutable(true)).isTrue();

    String output =
        Release.succeed(
            home, "env", "JAVA_HOME=" + home, SCRIPT, "a b.sagin", "-data", "old", "-nl", "de");

    assertThat(output.lines())
        .containsExactly(
            "[-scenario][a b.sagin][-data][old][-nl][de]",
            "[-data][my $new one][-nl][de]",
            "[-data][my $new one][-nl][de]");
  }
}
