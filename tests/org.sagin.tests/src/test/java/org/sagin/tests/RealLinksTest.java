package org.sagin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sagin.solver.SlotJson;

/** Data sheets, rain, loss, jitter and Doppler, from the scenario's text to what the user reads. */
class RealLinksTest {
  private static final String BASE =
      """
      scenario Real
      time { start 2024-06-01T08:00:00Z  duration 5 min  slot 60 s }
      constellation Leo { satellites 240  planes 12  altitude 600 km  inclination 53 deg }
      catalog { file web { size 1000 packets } }
      demand { probability 100 % }
      flight Probe { at 26 deg, -80 deg, 0 m }
      """;
  private static final String SITES =
      """
      ground Sites {
        rain 31.69 mm/h  rainheight 2.129 km
        station Goonhilly at 50.05 deg, -5.18 deg
        station Miami at 25.78 deg, -80.22 deg { rain 78.3 mm/h  rainheight 4.569 km }
      }
      """;

  @TempDir Path folder;

  @Test
  void aDataSheetGivesItsBudget() throws IOException {
    Path file =
        scenario(
            "links { access { frequency 20 GHz  bandwidth 400 MHz  eirp 4 dBW/MHz  merit 15.9 dB/K"
                + "  loss 0.8 dB  modem dvb-s2x } }");
    Map<String, Double> lines = budget(file, "--link", "access", "--elevation", "30deg");
    assertThat(lines.get("Distance")).isCloseTo(1075.1, within(0.15));
    assertThat(lines.get("EIRP")).isCloseTo(30.02, within(0.005));
    assertThat(lines.get("SNR")).isCloseTo(4 - 60 + 15.9 + 228.6 - 179.1 - 0.8, within(0.005));
    // Es/N0 is 9.02 dB, between the 8.97 dB of this mode and the 9.27 dB of the next.
    assertThat(lines).containsEntry("Mode 16APSK 2/3", 2.637201);
    assertThat(lines.get("Capacity")).isCloseTo(2.637201 * 400e6 / 1.1, within(1.0));
    assertThat(budget(file, "--link", "access", "--distance", "1075.19 km").get("Elevation"))
        .isCloseTo(30, within(0.01));
    assertThat(Sagin.succeed("budget", file, "--link", "access", "--elevation", "30°").out())
        .containsPattern("Free-space loss +179.1 dB");
  }

  @ParameterizedTest
  @CsvSource({"Goonhilly, 9.9, 2.6", "Miami, 32.3, 9.0"})
  void aSiteHasItsOwnRainOrItsBlocks(String site, double design, double common) throws IOException {
    Path file = scenario(SITES + "weather { exceeded 0.1 % }");
    assertThat(rain(file, site)).isCloseTo(design, within(0.05));
    assertThat(rain(file, site, "--exceeded", "1%")).isCloseTo(common, within(0.05));
    assertThat(rain(file, site, "--set", "feeder.polarisation=horizontal"))
        .isGreaterThan(design + 0.2);
  }

  @Test
  void aFilesColumnsComeBeforeItsBlocks() throws IOException {
    Files.writeString(
        folder.resolve("s.csv"),
        "name,lat,lon,wet,rainheight\nMiami,25.78,-80.22,78.3,4.569\nGoonhilly,50.05,-5.18,,2.129\n");
    Path file =
        scenario(
            """
            ground Sites { rain 31.69 mm/h  stations from "s.csv" { columns { rain "wet" } } }
            weather { exceeded 0.1 % }
            """);
    assertThat(rain(file, "Miami")).isCloseTo(32.3, within(0.05));
    assertThat(rain(file, "Goonhilly")).isCloseTo(9.9, within(0.05));
  }

  @Test
  void aMapGivesWhatASiteLacks() throws IOException {
    Files.createDirectory(folder.resolve("itu"));
    Files.writeString(folder.resolve("itu/h0.txt"), ("4.209 ".repeat(241) + "\n").repeat(121));
    Path file =
        scenario(
            """
            earth { climate "itu" }
            ground Sites { station Miami at 25.78 deg, -80.22 deg { rain 78.3 mm/h } }
            weather { exceeded 0.1 % }
            """);
    assertThat(rain(file, "Miami")).isCloseTo(32.3, within(0.05));
    assertThat(Sagin.succeed("check", file).err()).contains("missing-map", "R001.TXT");
  }

  @Test
  void theReportSaysWhereTheRainCostMostAndHasTheCommandsLines() throws IOException {
    Path file = scenario(SITES + "links { feeder { modem dvb-s2x } } weather { exceeded 0.1 % }");
    Path out = folder.resolve("out");
    assertThat(Sagin.succeed("run", file, "--out", out).out())
        .containsPattern("Rain took .* most at Miami");
    String report = Files.readString(out.resolve("report.html"));
    assertThat(report).contains("Deepest fade", "78.3 mm/h", "Greatest Doppler shift");
    for (String item : budget(file, "--link", "feeder", "--site", "Miami").keySet()) {
      assertThat(report.replace("&#39;", "'"))
          .contains(">" + item.replaceAll("Mode .*", "Mode") + "<");
    }
  }

  @ParameterizedTest
  @CsvSource({"instant, 0", "instant, 2", "mesh, 0", "mesh, 4"})
  void theAnswerNamesRainWhereItTookTheFeedersDown(String network, int terminals)
      throws IOException {
    Path file =
        scenario(
            SITES + "set Leo.terminals = %d  plan P { network %s }".formatted(terminals, network));
    Path out = folder.resolve("out");
    assertThat(Sagin.succeed("run", file, "--out", out).out())
        .contains("Served: 5 of 5")
        .doesNotContainIgnoringCase("rain");
    assertThat(Sagin.succeed("run", file, "--out", out, "--set", "weather.exceeded=0.001 %").out())
        .contains("Served: 0 of 5", "For 100 % of those, rain had taken down a link");
  }

  /** With no lasers, the flight at sea is lost in any weather. */
  @ParameterizedTest
  @CsvSource({"instant", "mesh"})
  void rainIsNotBlamedForWhatItCouldNotReach(String network) throws IOException {
    Path file =
        scenario(
            SITES
                + """
                flight AtSea { at 26 deg, -150 deg, 0 m }
                set Leo.terminals = 0
                weather { exceeded 0.001 %% }
                plan P { network %s }
                """
                    .formatted(network));
    assertThat(Sagin.succeed("run", file, "--out", folder.resolve("out")).out())
        .contains("Served: 0 of 10", "For 50 % of those, rain had taken down a link");
  }

  @Test
  void aLibrarysModemCanBeSwitchedOffWithoutWarnings() throws IOException {
    Path file = scenario(SITES + "include ka-feeder");
    assertThat(Sagin.succeed("check", file, "--set", "feeder.modem=shannon").err()).isEmpty();
  }

  /** A setting that changes no feeder leaves the released search, and so the released plan. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          links { feeder { loss 20 dB  threshold 0 dB } } | false
          links { access { modem dvb-s2x } }              | false
          links { feeder { rate 100 Gbit/s } }            | false
          links { feeder { rate 100 Mbit/s } }            | true
          links { feeder { modem dvb-s2 } }               | true
          weather { exceeded 5 % }                        | true
          """)
  void anExportedSlotIsDeratedWhereAFeederIsAndSolvesToTheRunsPlan(String text, boolean derated)
      throws IOException {
    Path out = folder.resolve("out");
    Sagin.succeed("export", scenario(SITES + text), "--slot", "0", "--out", out);
    Path problem = out.resolve("problem.json");
    assertThat(SlotJson.readProblem(problem).derated()).isEqualTo(derated);
    assertThat(untimed(Sagin.succeed("solve", problem).out()))
        .isEqualTo(untimed(Files.readString(out.resolve("plan.json"))));
  }

  private static String untimed(String plan) {
    return plan.replaceAll("\\s", "").replaceFirst("\"solveS\":[^,]+", "");
  }

  @Test
  void setReplacesAnIncludedDataSheetByAllItsParts() throws IOException {
    String parts = "include ka-feeder\nset feeder.power = 10 W\n";
    assertThat(Sagin.call("check", scenario(SITES + parts)).err())
        .contains("conflicting-settings", "give both `power` and `transmit`");
    Path file = scenario(SITES + parts + "set feeder.transmit = 50 dBi\n");
    Map<String, Double> lines =
        budget(
            file,
            "--link",
            "feeder",
            "--set",
            "feeder.receive=40 dBi",
            "--set",
            "links.noise=1000 K");
    assertThat(lines.get("EIRP")).isCloseTo(60, within(1e-6));
    assertThat(lines.get("G/T")).isCloseTo(10, within(1e-3));
  }

  /** Straight from a gateway, the time of flight is the delay less the time of sending. */
  @Test
  void jitterAndDopplerFollowFromTheTimeOfFlight() throws IOException {
    Path file =
        scenario(
            """
            airport A at 40 deg, 0 deg
            airport B at 50 deg, 0 deg
            flight Away { from A to B  speed 900 km/h }
            ground Masts { gateway Mast at 39 deg, 0 deg }
            """);
    Path out = folder.resolve("out");
    Sagin.succeed("run", file, "--out", out);
    List<Map<String, String>> rows = rows(out.resolve("deliveries.csv"), "Away");
    double[] flight =
        rows.stream()
            .mapToDouble(row -> number(row, "delay_s") - 1000 * 1080 / number(row, "rate_bps"))
            .toArray();
    assertThat(flight).hasSize(5).isSorted();
    assertThat(number(rows(out.resolve("flights.csv"), "Away").get(0), "jitter_s"))
        .isCloseTo((flight[4] - flight[0]) / 4, withinPercentage(1e-3));
    assertThat(number(rows.get(2), "doppler_hz"))
        .isCloseTo(-18e9 * (flight[3] - flight[1]) / 120, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | --link laser                                  | isl, feeder, access or direct
          2 | --link feeder --elevation 25km                | an angle from 0deg to 90deg
          2 | --link feeder --elevation 91deg               | an angle from 0deg to 90deg
          2 | --link feeder --distance 5s                   | a length
          2 | --link feeder --elevation 9deg --distance 1km | not both
          2 | --link isl --elevation 9deg                   | a laser link has no site
          2 | --link feeder --exceeded 1%                   | needs the --site
          2 | --link feeder --site Miami --exceeded 6%      | from 0.001% to 5%
          1 | --link feeder --site Maimi                    | did you mean `Miami`?
          1 | --link direct --site Miami                    | has no gateway
          1 | --link access --site Probe --exceeded 1%      | no rain rate for `Probe`
          0 | --link feeder --elevation 5                   | below the link's least elevation
          0 | --link feeder --site Miami --exceeded 1% --set feeder.frequency=80GHz | fade is extrapolated
          0 | --link isl --distance 9000km                  | the Earth blocks
          """)
  void aBudgetThatMakesNoSenseSaysSo(int code, String options, String message) throws IOException {
    List<Object> words = new ArrayList<>(List.of("budget", scenario(SITES)));
    words.addAll(List.of(options.split(" ")));
    Sagin call = Sagin.call(words.toArray());
    assertThat(call.code()).isEqualTo(code);
    assertThat(call.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          links { feeder { eirp 60 dBW  power 5 W } }        | error[conflicting-settings]
          links { feeder { merit 9 dB/K  receive 40 dBi } }  | error[conflicting-settings]
          links { feeder { rolloff 0.2 } }                   | warning[idle-setting]: `rolloff` does nothing
          links { isl { rate 100 Gbit/s } }                  | warning[idle-setting]: `rate` is only a cap
          links { isl { outage 1 % } }                       | warning[idle-setting]: `outage` does nothing
          links { isl { jitter 2 urad } }                    | error[missing-setting]: `jitter` needs `divergence`
          links { isl { divergence 1 urad  jitter 1 mrad } } | error[link-never-closes]
          links { access { modem dvb-s2  eirp -9 dBW } }     | below its weakest mode's -2.8 dB
          weather { }                                        | `weather` needs `exceeded` or `spell`
          weather { exceeded 1 %  spell 1 h }                | error[conflicting-settings]
          weather { exceeded 6 % }                           | 0.001 % to 5 %
          weather { spell 1 h } ground More { gateway Dry at 1 deg, 2 deg } | error[missing-rain]: the weather needs the rain rate at `Dry`
          weather { spell 1 h } links { feeder { frequency 80 GHz } }       | warning[outside-rain-model]
          weather { spell 1 h } links { feeder { frequency 2 THz  eirp 150 dBW } } | error[outside-rain-model]
          earth { climate "." }                              | has no R001.TXT or h0.txt
          """)
  void aSettingThatCannotWorkSaysSo(String text, String message) throws IOException {
    Sagin check = Sagin.call("check", scenario(SITES + text));
    assertThat(check.err()).contains(message).doesNotContain("Infinity", "NaN");
    assertThat(check.code()).isEqualTo(message.startsWith("warning") ? 0 : 1);
  }

  private Path scenario(String more) throws IOException {
    return Files.writeString(folder.resolve("s.sagin"), BASE + more);
  }

  private static double rain(Path file, String site, String... more) {
    Stream<String> usual = Stream.of("--link", "feeder", "--site", site, "--elevation", "25deg");
    return budget(file, Stream.concat(usual, Stream.of(more)).toArray(String[]::new))
        .get("Rain attenuation");
  }

  private static Map<String, Double> budget(Path file, String... options) {
    Object[] words =
        Stream.concat(Stream.of("budget", file, "--csv"), Stream.of(options)).toArray();
    List<String> lines = Sagin.succeed(words).out().lines().toList();
    assertThat(lines.get(0)).isEqualTo("item,value,unit");
    return lines.stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .collect(Collectors.toMap(cells -> cells[0], cells -> Double.valueOf(cells[1])));
  }

  private static List<Map<String, String>> rows(Path table, String aircraft) throws IOException {
    List<String> lines = Files.readAllLines(table);
    String[] names = lines.get(0).split(",", -1);
    return lines.stream()
        .map(line -> line.split(",", -1))
        .map(
            cells ->
                IntStream.range(0, names.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> names[i], i -> cells[i])))
        .filter(row -> row.get("aircraft").equals(aircraft))
        .toList();
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
