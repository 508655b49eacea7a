package org.sagin.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class InstallIT {
  private static final String DIRECTOR = "org.eclipse.equinox.p2.director";

  /** One orbit from an element set, so that Orekit must work too. */
  private static final String ELEMENTS =
      "OBJECT_NAME,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,"
          + "MEAN_ANOMALY,NORAD_CAT_ID,BSTAR\n"
          + "ONE,2024-06-01T00:00:00,14.3,0.001,86.4,10,0,0,90001,0\n";

  private static final String SCENARIO =
      """
      scenario Installed
      time { start 2024-06-01T08:00:00Z  duration 1 min }
      constellation Leo { walker delta  satellites 120  planes 6  altitude 1000 km  inclination 53 deg }
      constellation Real { elements "orbits.csv" }
      ground Sites { station Goonhilly at 50.05 deg, -5.18 deg }
      flight Probe { at 48 deg, -20 deg, 11 km }
      catalog { file web { size 100 packets } }
      demand { probability 100 % }
      """;

  @TempDir Path home;

  @Test
  void theFeatureInstallsIntoABarePlatformAndGeneratesThere() throws Exception {
    Path bare = home.resolve("bare");
    assertThat(Release.succeed(home, "tar", "-xzf", Release.product("linux.gtk.x86_64.tar.gz")))
        .doesNotContain("unknown extended header");
    Release.succeed(
        home,
        home.resolve("sagin-studio/sagin-studio"),
        "-data",
        "@none",
        "-application",
        DIRECTOR,
        "-repository",
        Release.built("product", "repository").toUri(),
        "-installIU",
        "org.sagin.bare",
        "-destination",
        bare,
        "-profile",
        "Bare",
        "-roaming");
    assertThat(plugins(bare)).noneMatch(name -> name.matches("org.(sagin|eclipse.xtext).*"));

    String site = "jar:" + Release.site().toUri() + "!/";
    eclipse(bare, DIRECTOR, "-repository", site, "-installIU", "org.sagin.feature.feature.group");
    Files.writeString(home.resolve("orbits.csv"), ELEMENTS);
    Files.writeString(home.resolve("installed.sagin"), SCENARIO);
    String output = eclipse(bare, "org.sagin.ui.generate", "installed.sagin");

    assertThat(output).contains("report.html").doesNotContain("!ENTRY");
    assertThat(home.resolve("installed-results/report.html")).content().contains("Installed");
    assertThat(home.resolve("installed-results/summary.json"))
        .content()
        .containsPattern("\"satellites\" ?: ?121")
        .containsPattern("\"requests\" ?: ?4");
  }

  @Test
  void theWindowsArchiveHasItsScriptAndItsWidgets() throws Exception {
    try (ZipFile zip = new ZipFile(Release.product("win32.win32.x86_64.zip").toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains("sagin-studio/sagin-studio.cmd")
          .anyMatch(name -> name.contains("plugins/org.eclipse.swt.win32"));
    }
  }

  @Test
  void theMacArchiveIsAnApplication() throws Exception {
    String files =
        Release.succeed(home, "tar", "-tvzf", Release.product("macosx.cocoa.aarch64.tar.gz"));

    assertThat(files)
        .contains("SAGIN Studio.app/Contents/Info.plist", "plugins/org.eclipse.swt.cocoa")
        .containsPattern("-rwx.*Contents/MacOS/sagin-studio")
        .containsPattern("-rwx.*Contents/Eclipse/sagin-studio");
  }

  /** Starts an application with only the modules of a plain JRE. */
  private String eclipse(Path installation, String application, String... arguments)
      throws Exception {
    String launcher =
        plugins(installation).stream()
            .filter(name -> name.startsWith("org.eclipse.equinox.launcher_"))
            .findFirst()
            .orElseThrow();
    List<Object> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java"));
    command.add(Release.QUICK_START);
    command.add("--limit-modules=java.se,jdk.unsupported,jdk.xml.dom");
    command.addAll(List.of("-jar", installation.resolve("plugins").resolve(launcher)));
    command.addAll(List.of("-data", "workspace", "-consoleLog", "-application", application));
    command.addAll(List.of(arguments));
    return Release.succeed(home, command.toArray());
  }

  private static List<String> plugins(Path installation) throws IOException {
    try (Stream<Path> files = Files.list(installation.resolve("plugins"))) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }
}
