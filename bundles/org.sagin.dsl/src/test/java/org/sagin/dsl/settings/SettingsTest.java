package org.sagin.dsl.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sagin.dsl.Elements;
import org.sagin.dsl.ScenarioText;
import org.sagin.dsl.Source;
import org.sagin.model.scenario.ScenarioPackage;

class SettingsTest {
  @ParameterizedTest
  @CsvSource({
    "2 m,2",
    "2 km,2000",
    "1000 ft,304.8",
    "2 NM,3704",
    "2 ms,0.002",
    "2 s,2",
    "2 min,120",
    "1.1 h,3960",
    "2 d,172800",
    "180 deg,3.141592653589793",
    "2 rad,2",
    "2 Hz,2",
    "2 kHz,2e3",
    "2 MHz,2e6",
    "2 GHz,2e9",
    "2 THz,2e12",
    "2 mW,0.002",
    "2 W,2",
    "2 kW,2000",
    "40 dBm,10",
    "20 dBW,100",
    "2 m/s,2",
    "36 km/h,10",
    "3600 kt,1852",
    "2 bit,2",
    "2 kbit,2e3",
    "2 Mbit,2e6",
    "2 B,16",
    "2 kB,16e3",
    "0.07 MB,560000",
    "2 GB,16e9",
    "2 packets,2",
    "30 dB,1000",
    "-10 dBi,0.1",
    "7 %,0.07",
    "-170 dBm/Hz,1e-20",
    "-200 dBW/Hz,1e-20",
    "100 K,1.380649e-21"
  })
  void convertsEachUnit(String quantity, double si) {
    assertThat(Values.si(Values.quantity(quantity))).isCloseTo(si, within(si * 1e-15));
  }

  @Test
  void everyValueOfABlockHasARow() {
    for (EObject owner :
        Elements.all(
            ScenarioText.parse(
                    new Source(
                        "all",
                        """
        time {} earth {} constellation C {} ground G {} flight F { at 1 deg, 1 deg } flights T from "t" fleet S {}
        catalog { file f {} } demand {} links { feeder {} } plan P {} study S {}"""))
                .model(),
            EObject.class)) {
      if (Block.of(owner).isPresent()) {
        assertThat(Settings.of(owner))
            .<EStructuralFeature>extracting(setting -> setting.featureIn(owner))
            .containsExactlyInAnyOrderElementsOf(
                owner.eClass().getEAllContainments().stream()
                    .filter(
                        feature ->
                            !feature.isMany()
                                && ScenarioPackage.Literals.VALUE.isSuperTypeOf(
                                    feature.getEReferenceType()))
                    .filter(feature -> !feature.getName().equals("clearance"))
                    .toList());
      }
    }
  }

  @Test
  void theManualsExampleIsValid() throws IOException {
    String example = manual().split("```")[1];
    assertThat(example).contains("scenario NorthAtlantic");
    assertThat(ScenarioText.parse(new Source("example", example)).problems()).isEmpty();
  }

  private static String manual() throws IOException {
    return Files.readString(Path.of(System.getProperty("sagin.root"), "docs/language.md"));
  }

  @Test
  void theManualHasEverySettingWithItsDefaultAndRange() throws IOException {
    String manual = manual();
    for (Setting setting : Settings.all()) {
      assertThat(manual.lines().filter(line -> line.startsWith("| `" + setting.keyword() + "` |")))
          .as(setting.toString())
          .anyMatch(
              row ->
                  row.contains(setting.defaultValue().orElse(""))
                      && row.contains(setting.least())
                      && row.contains(setting.most()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "550,550",
    "0.1,0.1",
    "0,0",
    "-0.0,0",
    "0.00001,1e-5",
    "-0.00025,-2.5e-4",
    "1e15,1000000000000000",
    "1.5e20,1.5e20"
  })
  void writesNumbersAsAScenarioDoes(double value, String text) {
    assertThat(Numbers.exact(value)).isEqualTo(text);
  }
}
