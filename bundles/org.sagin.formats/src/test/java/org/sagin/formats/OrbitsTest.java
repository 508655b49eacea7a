package org.sagin.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sagin.formats.Samples.LINE_1;
import static org.sagin.formats.Samples.LINE_2;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sagin.network.ElementSet;

class OrbitsTest {
  @TempDir Path folder;

  static Set<String> shapes() {
    return Samples.ORBITS.keySet();
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void everyShapeGivesTheSameElements(String shape) {
    Imported<List<ElementSet>> read = read(Samples.ORBITS.get(shape));
    assertThat(read.account().skipped()).isEmpty();
    assertThat(read.value()).hasSize(1);
    ElementSet set = read.value().get(0);
    assertThat(set.number()).isEqualTo(7001);
    assertThat(set.name()).isEqualTo("DEMO-1");
    assertThat(set.epoch()).isEqualTo(Instant.parse("2024-06-01T12:00:00Z"));
    assertThat(set.meanMotion() * 86_400 / (2 * Math.PI)).isCloseTo(15.0625, within(1e-12));
    assertThat(set.eccentricity()).isEqualTo(0.0012345);
    assertThat(List.of(set.inclination(), set.node(), set.perigee(), set.meanAnomaly()))
        .containsExactly(
            Math.toRadians(53.05),
            Math.toRadians(120.25),
            Math.toRadians(90.5),
            Math.toRadians(270.75));
    assertThat(set.drag()).isEqualTo(-1.2345e-4);
  }

  @ParameterizedTest
  @CsvSource({"A0000,100000", "J2931,182931", "P4018,234018", "Z9999,339999", "'    5',5"})
  void decodesCatalogueNumbers(String text, int number) {
    assertThat(read(renumbered(text)).value().get(0).number()).isEqualTo(number);
  }

  @Test
  void aDragWithTwoDigitsInItsExponentHasNoSign() {
    String first = Samples.checked(Samples.LINE_1.substring(0, 68).replace("-12345-3", "47000-10"));
    assertThat(read(first + "\n" + Samples.LINE_2).value().get(0).drag()).isEqualTo(0.47e-10);
  }

  @Test
  void takesNineDigitsButNotTen() {
    String csv = Samples.ORBITS.get("CSV");
    assertThat(read(csv.replace("7001", "799500001")).value().get(0).number())
        .isEqualTo(799_500_001);
    assertThatThrownBy(() -> read(csv.replace("7001", "7995000011")))
        .hasMessageContaining(":2: ")
        .hasMessageContaining("nine digits");
  }

  @Test
  void skipsOnlyTheFaultySetsAndNamesTheirLines() {
    String text =
        String.join(
            "\n",
            "BAD",
            LINE_1,
            LINE_2.replace("53.05", "53.06"),
            "HALF",
            LINE_1,
            "GOOD",
            renumbered("00042"),
            LINE_2,
            LINE_1,
            renumbered("00043").lines().toList().get(1));
    Imported<List<ElementSet>> read = read(text);
    assertThat(read.value()).extracting(ElementSet::name).containsExactly("GOOD");
    assertThat(read.account().warnings())
        .containsExactly(
            "skipped 1 with a bad checksum (line 3)",
            "skipped 1 with no second line (line 5)",
            "skipped 1 with no first line (line 9)",
            "skipped 1 with two lines of different satellites (line 11)");
  }

  @Test
  void keepsEverySetOfASatelliteAndOfManyMessages() {
    String kvn = Samples.ORBITS.get("KVN");
    assertThat(read(kvn + kvn + kvn.replace("7001", "7002")).account().summary())
        .isEqualTo("3 element sets of 2 satellites");
  }

  @Test
  void readsATableThatRepeatsTheTleInItsCells() {
    List<String> lines = Samples.ORBITS.get("CSV").lines().toList();
    String text = lines.get(0) + ",TLE_LINE1\n" + lines.get(1) + ",\"" + LINE_1 + "\"\n";
    assertThat(read(text).account().format()).isEqualTo("OMM CSV");
  }

  @Test
  void refusesElementsThatSgp4WouldMisread() {
    String kvn = Samples.ORBITS.get("KVN");
    assertThatThrownBy(() -> read(kvn.replace("SGP/SGP4", "DSST")))
        .hasMessageContaining("another theory");
    assertThatThrownBy(() -> read(kvn + "REF_FRAME = EME2000")).hasMessageContaining("TEME");
    assertThatThrownBy(() -> read(kvn.replace(".0012345", "1.2")))
        .hasMessageContaining("eccentricity");
  }

  @Test
  void saysWhatAFailedDownloadHolds() {
    assertThatThrownBy(() -> read("No GP data found"))
        .hasMessageContaining("TLE")
        .hasMessageContaining("'No GP data found'");
  }

  private static String renumbered(String number) {
    return Samples.checked(LINE_1.substring(0, 68).replace("07001", number))
        + "\n"
        + Samples.checked(LINE_2.substring(0, 68).replace("07001", number));
  }

  private Imported<List<ElementSet>> read(String text) {
    return Orbits.read(Samples.write(folder, text));
  }
}
