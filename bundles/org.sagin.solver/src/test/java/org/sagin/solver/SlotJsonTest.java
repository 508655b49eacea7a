package org.sagin.solver;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlotJsonTest {
  private static final String PROBLEM =
      """
      {"format": "sagin-slot/1", "packetBits": 1000,
       "satellites": [{"id": "A", "terminals": 2}, {"id": "B", "terminals": 1}],
       "stations": [{"id": "G", "bandwidthHz": 1e8}],
       "feeders": [{"station": "G", "satellite": "B", "snr": 1023, "distanceM": 1498962.29}],
       "isls": [{"a": "A", "b": "B", "capacityBps": 1e9, "distanceM": 1498962.29}],
       "requests": [{"id": "r0", "packets": 3000, "satellite": "A", "holders": []},
                    {"id": "r1", "packets": 500, "satellite": "B", "holders": ["A"]}]}
      """;

  @TempDir private Path folder;

  private SlotProblem read(byte[] bytes) throws IOException {
    return SlotJson.readProblem(Files.write(folder.resolve("p.json"), bytes));
  }

  private SlotProblem read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  @Test
  void aWrittenProblemReadsBackEqual() throws IOException {
    for (int seed = 0; seed < 30; seed++) {
      StringWriter text = new StringWriter();
      SlotJson.writeProblem(RandomSlots.wild(seed), text);
      assertThat(read(text.toString())).isEqualTo(RandomSlots.wild(seed));
    }
  }

  @Test
  void seamsAreReadAndWritten() throws IOException {
    String seams =
        "\"seams\": [{\"shell\": \"D\", \"phasing\": 2}, {\"shell\": \"S\", \"phasing\": null}], ";
    SlotProblem problem = read(PROBLEM.replace("\"isls\"", seams + "\"isls\""));
    StringWriter text = new StringWriter();
    SlotJson.writeProblem(problem, text);

    assertThat(problem.seams())
        .containsExactly(new SlotProblem.Seam("D", true, 2), new SlotProblem.Seam("S", false, 0));
    assertThat(read(text.toString())).isEqualTo(problem);
  }

  @Test
  void onlyADeratedProblemSaysSo() throws IOException {
    SlotProblem derated = read(PROBLEM.replace("\"isls\"", "\"derated\": true, \"isls\""));
    assertThat(derated).isEqualTo(read(PROBLEM).withDerated(true));
    for (SlotProblem problem : List.of(derated, read(PROBLEM))) {
      StringWriter text = new StringWriter();
      SlotJson.writeProblem(problem, text);
      assertThat(read(text.toString())).isEqualTo(problem);
      assertThat(text.toString().contains("derated")).isEqualTo(problem == derated);
    }
  }

  @Test
  void readsTheSameHoweverItWasSaved() throws IOException {
    SlotProblem plain = read(PROBLEM);
    assertThat(read("\uFEFF" + PROBLEM.replace("\n", "\r\n"))).isEqualTo(plain);
    assertThat(read(PROBLEM.getBytes(UTF_16))).isEqualTo(plain);
  }

  @Test
  void aPlanIsOneLineWhateverTheNames() throws IOException {
    StringWriter text = new StringWriter();
    SlotProblem problem = read(PROBLEM.replace("r0", "a\\n\\\"b"));
    SlotJson.writePlan(Solver.solve(problem, SolverSettings.DEFAULT), text);
    assertThat(text.toString())
        .hasLineCount(1)
        .startsWith("{\"format\":\"sagin-plan/1\",\"objective\":\"total\",\"valueS\":")
        .contains("\"servesMost\":true", "\"links\":[[\"A\",\"B\"]]", "\"request\":\"a\\n\\\"b\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slot/1         | slot/2         | 1: the format is "sagin-slot/2"
          "terminals": 1 | "terminals": -1 | 2: "terminals" must be a whole number
          "id": "B"      | "id": "A"      | 2: the id "A" is given twice
          "id": "G"      | "id": "A"      | 3: "A" names both a satellite and a station
          1e8            | "wide"         | 3: "bandwidthHz" must be a number
          "snr": 1023,   | ''             | 4: "snr" is missing
          1023           | NaN            | 4: this is not valid JSON
          "b": "B"       | "b": "A"       | 5: the link "A" - "A" joins a satellite to itself
          "isls"         | "derated": 1, "isls" | 5: "derated" must be true or false
          1e9            | 0              | 5: "capacityBps" must be a number
          3000           | 2.5            | 6: "packets" must be a whole number
          ["A"]          | ["Z"]          | 7: "Z" is not among the satellites
          ]}]}           | ]}             | 8: the file ends in the middle
          """)
  void namesTheLineAndTheFault(String good, String bad, String message) {
    assertThatThrownBy(() -> read(PROBLEM.replace(good, bad)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("p.json:" + message);
  }

  @Test
  void refusesDeepNesting() {
    assertThatThrownBy(() -> read("[".repeat(100_000)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nested more than 64 deep");
  }

  @Test
  void aMutatedProblemGivesASoundPlanOrAMessage() throws IOException {
    List<MatchResult> tokens =
        Pattern.compile("\"\\w*\"|[\\d.e]+|\\S").matcher(PROBLEM).results().toList();
    List<MatchResult> numbers =
        Pattern.compile("(?<=: )[\\d.e]+").matcher(PROBLEM).results().toList();
    String[] others = "0 1 -1 1e-30 1e-9 1e15 1e30 1e999 null [] {} \"A\" \"B\" \"\" ,".split(" ");
    Random random = new Random(1);
    int planned = 0;
    for (int round = 0; round < 1500; round++) {
      List<MatchResult> places = round % 2 == 0 ? tokens : numbers;
      MatchResult token = places.get(random.nextInt(places.size()));
      String text =
          PROBLEM.substring(0, token.start())
              + others[random.nextInt(others.length)]
              + PROBLEM.substring(token.end());
      try {
        SlotProblem problem = read(text);
        Plan plan = Solver.solve(problem, SolverSettings.DEFAULT);
        assertThat(PlanCheck.faults(problem, plan)).as(text).isEmpty();
        assertThat(plan.lowerBound()).as(text).isBetween(0.0, plan.value());
        planned++;
      } catch (InputException fault) {
        assertThat(fault).hasMessageMatching("(?s).*p\\.json:\\d+: .*");
      }
    }
    assertThat(planned).isGreaterThan(100);
  }
}
