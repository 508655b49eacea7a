package org.sagin.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sagin.formats.Samples.TABLE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file was saved, the result is that of the clean one. */
class SavedFormsTest {
  private static final String GERMAN = TABLE.replace(',', ';').replace('.', ',');

  @TempDir Path folder;

  static Stream<String> tables() {
    return Stream.of(
        TABLE.replace("\n", "\r\n"),
        TABLE.replace("\n", "\r"),
        TABLE.strip(),
        TABLE.replace(',', '\t'),
        TABLE.replace(',', '|'),
        TABLE.replace(",", ",\u00a0").replace("-1.", "\u22121."),
        TABLE.replace(",ABC12", ", \"ABC12\""),
        TABLE.replace("\n", ",\n") + ",,,\n  \n",
        TABLE.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\""),
        TABLE.replace("12500", "\"12,500\"").replace("10000", "1.0E+4"),
        TABLE.replace("50.5", "５０．５").replace("-1.5", "(1.5)"),
        TABLE.replace("altitude_ft\n", "Altitude\nUTC,,deg,deg,ft\n"),
        TABLE.replace("time", "Date,Time (UTC)").replace("1T", "1,"),
        "Flight \"report\n\n# time, place\n" + TABLE.replace("10000\n", "10000\n\n"),
        "sep=;\n" + GERMAN,
        GERMAN.replace("12500", "12.500").replace("10000", "10\u202f000"),
        "UTC;Callsign;Position;Altitude;Direction\n21.06.2024 08:00;ABC12;50.5,-1.25;10.000;0\n"
            + "21.06.2024 08:01;ABC12;50,625,-1,5;12.500;0\n");
  }

  @ParameterizedTest
  @MethodSource("tables")
  void tablesInOtherLayouts(String text) {
    FlightsTest.assertIsTheSample(read(text.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyShapeWithAByteOrderMarkAndPacked(String encoding) throws IOException {
    for (String text : Samples.TRACKS.values()) {
      FlightsTest.assertIsTheSample(read(Samples.gzip(("\ufeff" + text).getBytes(encoding))));
    }
  }

  @Test
  void aKmzGivesItsKml() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("icon.png"));
      zip.putNextEntry(new ZipEntry("doc.kml"));
      zip.write(Samples.TRACKS.get("FlightAware KML").getBytes(UTF_8));
    }
    FlightsTest.assertIsTheSample(read(bytes.toByteArray()));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,São Tomé €", "windows-1251,Новосибирск", "windows-31j,成田表ステーション", "EUC-KR,인천공항",
    "GBK,珠海站点", "UTF-16LE,Zürich", "UTF-16BE,Zürich", "UTF-8,Zürich 🛰"
  })
  void textInCodePagesAndWithoutAMark(String encoding, String name) {
    // Past the first buffer, where an ASCII start has settled nothing.
    String text = "x\r\n".repeat(30_000) + name + "\r\n";
    Path file = Samples.write(folder, text.getBytes(Charset.forName(encoding)));
    assertThat(TextFile.read(file).substring(60_000)).isEqualTo(name + "\n");
  }

  @Test
  void aGuessedCodePageIsReportedAndADeclaredOneIsNot() {
    String table = "name,lat,lon\nA,1,1\nZürich,2,2\n";
    assertThat(
            Sites.read(Samples.write(folder, table.getBytes(Charset.forName("windows-1252"))))
                .account()
                .warnings())
        .singleElement()
        .asString()
        .contains("line 3", "windows-1252");
    String xml =
        "<?xml version='1.0' encoding='windows-1250'?><gpx><wpt lat='1' lon='1'><name>Łódź</name></wpt></gpx>";
    var declared = Sites.read(Samples.write(folder, xml.getBytes(Charset.forName("windows-1250"))));
    assertThat(declared.value().get(0).id()).isEqualTo("Łódź");
    assertThat(declared.account().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-06-21 18:00",
        "2024-06-21T18:00:00",
        "2024-06-21 18:00:00.000000+00:00",
        "2024-06-21T23:30:00+05:30",
        "2024-06-21T14:00:00-0400",
        "2024-06-21 19:00:00+01",
        "2024-06-21 18:00:00 UTC",
        "2024/06/21 18:00:00",
        "21/06/2024 18:00",
        "6/21/2024 6:00:00 PM",
        "21.06.24 18:00",
        "21-06-2024 18:00:00",
        "21 Jun 2024 18:00:00",
        "21-Jun-24 18:00",
        "June 21, 2024 6:00 pm",
        "Fri, 21 Jun 2024 18:00:00 GMT",
        "2024-173T18:00:00",
        "20240621T180000Z",
        "20240621180000",
        "1718992800",
        "1718992800.0",
        "1718992800000",
        "1718992800000000000",
        "1.7189928E+09",
        "45464.75",
        "2024-06-21 20:00 CEST",
        "2024-06-21 2:00 PM EDT",
        "Fri Jun 21 18:00:00 UTC 2024",
        "Fri Jun 21 2024 20:00:00 GMT+0200 (Central European Summer Time)",
        "2024-06-21T20:00+02:00[Europe/Paris]",
        "21JUN24 18:00",
        "2024年6月21日 18:00"
      })
  void spellingsOfATime(String cell) {
    assertThat(times(cell).value().first()).isEqualTo(Instant.parse("2024-06-21T18:00:00Z"));
  }

  @Test
  void aLaterLineSettlesWhetherTheDayComesFirst() {
    Imported<Flights> read = times("02/01/2024 10:00", "13/01/2024 10:00");
    assertThat(read.value().first()).isEqualTo(Instant.parse("2024-01-02T10:00:00Z"));
    assertThat(read.account().notes()).contains("dates have the day first, as line 3 shows");
    assertThat(times("02/01/2024 10:00", "02/13/2024 10:00").value().first())
        .isEqualTo(Instant.parse("2024-02-01T10:00:00Z"));
  }

  @Test
  void aDateThatNothingSettlesIsNotGuessed() {
    assertThatThrownBy(() -> times("02/01/2024 10:00"))
        .hasMessageContaining(":2: ")
        .hasMessageContaining("2024-01-31");
    assertThatThrownBy(() -> times("02/01/2024 10:00", "13/01/2024 10:00", "01/14/2024 10:00"))
        .hasMessageContaining("line 3 has the day first, but line 4 the month");
  }

  @Test
  void impossibleTimesAreSkipped() {
    assertThat(
            times(
                    "2024-02-30T10:00:00Z",
                    "2024-02-03 25:00",
                    "1e300",
                    "2024-02-03 10:00 IST",
                    "2024-02-03")
                .account()
                .skippedCount())
        .isEqualTo(4);
  }

  private Imported<Flights> times(String... cells) {
    return read(
        ("lat;lon;alt_m;time\n1.5;2;300;" + String.join("\n1.5;2;300;", cells)).getBytes(UTF_8));
  }

  private Imported<Flights> read(byte[] bytes) {
    return Flights.read(Samples.write(folder, bytes), "Block", null);
  }
}
