package org.sagin.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sagin.network.Rainfall;
import org.sagin.network.Site;

class SiteRainTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rain,rainheight                      | 78.3,4.5          | 78.3 | 4500 | 0
          R0.01 (mm/h),Rain height (km)        | 78.3,4.5          | 78.3 | 4500 | 0
          rain_rate_mm_h,rain_height_m         | 78.3,4500         | 78.3 | 4500 | 0
          R001,rain_height_ft                  | 0,10000           | 0    | 3048 | 0
          rain,rainheight                      | 78.3 mm/h,4.5 km  | 78.3 | 4500 | 0
          rain,rainheight,altitude_unit        | 78.3,4500,ft      | 78.3 | 4500 | 0
          Rain rate 0.01% (mm/h),Terrain       | 78.3,4            | 78.3 | NaN  | 0
          Rain (in/h),Rain height (kft)        | 2,10              | 50.8 | 3048 | 0
          Rain rate (0.1%),h0 (km)             | 30,4.2            | NaN  | NaN  | 2
          Local rain,Rain top alt              | 30,4.2            | NaN  | NaN  | 2
          rain,rainheight                      | 2 in/h,4          | 50.8 | 4000 | 0
          R001_mmh,rain_rate                   | 31.7,5            | 31.7 | NaN  | 1
          rain,h_R (km)                        | 31.7,2.129        | 31.7 | NaN  | 1
          Rain (mm/year),Rain zone             | 280,H             | NaN  | NaN  | 0
          rain,rainheight                      | ,4                | NaN  | 4000 | 0
          rain,rainheight                      | 1500,4            | NaN  | 4000 | 1
          rain,rainheight                      | often,45          | NaN  | NaN  | 2
          rain,rainheight                      | -1,-999           | NaN  | NaN  | 2
          """)
  void aSiteHasTheRainOfItsColumnsAndOutlivesABadCell(
      String headings, String cells, double rate, double height, int warnings) throws IOException {
    Imported<List<Site>> read =
        Sites.read(
            Files.writeString(
                folder.resolve("s.csv"),
                "name,lat,lon," + headings + "\nMiami,25.78,-80.22," + cells + "\n"));
    assertThat(read.value()).extracting(Site::rainfall).containsExactly(new Rainfall(rate, height));
    assertThat(read.value().get(0).place().altitude()).isZero();
    assertThat(read.account().warnings()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource({
    "Wet, 2, 0",
    "Wet at 0.01 % of the year, 2, 0",
    "Wet (in/hr), 50.8, 0",
    "Rain (mm/year), 2, 1",
    "Annual rainfall, 2, 1",
    "Rain rate (0.1%), 2, 1",
    "R0.001, 2, 1"
  })
  void theHeadingOfANamedColumnCounts(String heading, double rate, int warnings)
      throws IOException {
    Imported<List<Site>> read =
        Sites.read(
            Files.writeString(
                folder.resolve("s.csv"), "name,lat,lon," + heading + "\nMiami,25.78,-80.22,2\n"),
            ImportOptions.NONE.withColumn("rain", heading));
    assertThat(read.value())
        .extracting(Site::rainfall)
        .containsExactly(new Rainfall(rate, Double.NaN));
    assertThat(read.account().warnings()).hasSize(warnings);
  }
}
