package org.sagin.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BadFilesTest {
  @TempDir Path folder;

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(" \n", "nothing-read", 0, "empty"),
        Arguments.of("name,lat,lon\n", "nothing-read", 0, "no sites"),
        Arguments.of("name,lat,lon\nA,120,10\n", "nothing-read", 2, "latitude outside"),
        Arguments.of("Title\nname,lat,place\nA,1,2\n", "unknown-format", 2, "a longitude"),
        Arguments.of("name,lat,lon\nA,1,1\n\"B,2,2\nC,3,3\n", "malformed-table", 3, "quote"),
        Arguments.of("name,lat,lon\nA,1,1\n" + "x".repeat(3 << 20), "malformed-table", 3, "limit"),
        Arguments.of("\0".repeat(1 << 17), "unknown-format", 0, "not a text file"),
        Arguments.of("<!DOCTYPE html>\n<html></html>", "unknown-format", 1, "web page"),
        Arguments.of("\0".repeat(257) + "ustar\0", "unknown-format", 0, "tar archive"),
        Arguments.of("PAR1\025\4", "unknown-format", 0, "Parquet"),
        Arguments.of("{\"lat\":[1,2],\n\"lon\":[1]}", "malformed-json", 2, "same rows"),
        Arguments.of("{\"lat\":{\"0\":1},\n\"lon\":{\"1\":1}}", "malformed-json", 2, "same rows"),
        Arguments.of("<svg/>", "unknown-format", 1, "neither KML nor GPX"),
        Arguments.of("\n<kml>\n<a></b></kml>", "malformed-xml", 3, "column"),
        Arguments.of("<kml>" + "<a>".repeat(100_000), "too-large", 1, "nesting"),
        Arguments.of("[".repeat(100_000), "too-large", 1, "nested"),
        Arguments.of("[{\"lat\":1,\n\"lon\":2", "malformed-json", 2, "ends before"),
        Arguments.of("[{\"lat\":1\n\"lon\":2}]", "malformed-json", 2, "column"));
  }

  @ParameterizedTest(name = "{1}: {3}")
  @MethodSource("faults")
  void namesTheFileTheLineAndTheCause(String text, String code, long line, String cause) {
    Path file = Samples.write(folder, text);
    ImportException fault = fault(file);
    assertThat(fault).hasMessageStartingWith(file.toString()).hasMessageContaining(cause);
    assertThat(fault.code()).isEqualTo(code);
    assertThat(fault.line()).isEqualTo(line);
  }

  @Test
  void aMissingFileAndAFolder() {
    assertThat(fault(folder.resolve("none")).problem()).isEqualTo("there is no such file");
    assertThat(fault(folder).problem()).isEqualTo("this is a folder");
  }

  @Test
  void xmlLoadsNoEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private words");
    String doctype = "<!DOCTYPE gpx [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>\n";
    String body = "<gpx><wpt lat='1' lon='1'><name>&e;</name></wpt></gpx>";
    assertThat(fault(Samples.write(folder, doctype + body))).hasMessageContaining("DTD");
    assertThat(fault(Samples.write(folder, body)).code()).isEqualTo("malformed-xml");
    String hidden = "<!--" + "x".repeat(1 << 17) + "-->" + doctype + body;
    assertThat(fault(Samples.write(folder, hidden))).hasMessageNotContaining("private");
  }

  @Test
  void aPackedFileThatIsCutShortIsNeverTakenForWhole() throws IOException {
    StringBuilder rows = new StringBuilder("name,lat,lon\n");
    for (int i = 0; i < 30_000; i++) {
      rows.append("S").append(i).append(",1,2\n");
    }
    byte[] packed = Samples.gzip(rows.toString().getBytes(UTF_8));
    byte[] cut = Arrays.copyOf(packed, packed.length - 100);
    assertThat(fault(Samples.write(folder, cut)).code()).isEqualTo("damaged-file");
  }

  @Test
  void aFilePastTheSizeLimitIsRefusedUnread() throws IOException {
    Path file = folder.resolve("large");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.TEXT_BYTES + 1);
    }
    assertThat(catchThrowableOfType(ImportException.class, () -> TextFile.read(file)))
        .hasMessageContaining("32 MiB");
  }

  @Test
  void aSmallFileThatUnpacksWithoutEndIsRefused() throws IOException {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.write(Samples.gzip("[{\"lat\":1,\"lon\":1},".getBytes(UTF_8)));
    byte[] spaces = Samples.gzip(" ".repeat(1 << 20).getBytes(UTF_8));
    for (int i = 0; i < 120; i++) {
      members.write(spaces);
    }
    assertThat(fault(Samples.write(folder, members.toByteArray())))
        .hasMessageContaining("200 times");
  }

  @Test
  void tooManySitesAreRefusedAtTheirLine() {
    ImportException fault =
        fault(Samples.write(folder, "lat,lon\n" + "1,2\n".repeat(Limits.SITES + 5)));
    assertThat(fault.code()).isEqualTo("too-large");
    assertThat(fault.line()).isEqualTo(Limits.SITES + 2);
  }

  private static ImportException fault(Path file) {
    return catchThrowableOfType(ImportException.class, () -> Sites.read(file));
  }
}
