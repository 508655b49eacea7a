package org.sagin.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sagin.network.Flight;
import org.sagin.network.Geodetic;

/** Damaged files end in sound values or a clear message: never another exception, or a hang. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("sagin.mutations", 150);
  private static final List<String> PIECES =
      List.of(
          "",
          "\"",
          ",",
          ";",
          "\n",
          "\r",
          "\t",
          " ",
          "-",
          ".",
          ":",
          "/",
          "0",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "&",
          "=",
          "\\",
          "\0",
          "\u00ff",
          "\u00c3",
          "null",
          "NaN",
          "1e999",
          "1e308",
          "-1e18",
          "99999999999999999999",
          "ground",
          "[[]]",
          "{}",
          "<!--",
          "<![CDATA[",
          "<!DOCTYPE",
          "&#0;",
          "\\ud800",
          "31/12/99",
          "9".repeat(2000));

  @TempDir Path folder;

  @Test
  void orbits() throws IOException {
    mutate(
        Samples.ORBITS.values(),
        file ->
            Orbits.read(file)
                .value()
                .forEach(
                    set -> {
                      assertThat(set.meanMotion()).isPositive();
                      assertThat(set.node() + set.perigee() + set.meanAnomaly() + set.drag())
                          .isFinite();
                    }));
  }

  @Test
  void sitesAndAirports() throws IOException {
    mutate(
        Samples.SITES.values(),
        file -> {
          Sites.read(file).value().forEach(site -> assertSound(site.place()));
          assertThat(Airports.read(file).value().codes()).isNotEmpty();
        });
  }

  @Test
  void flights() throws IOException {
    List<String> samples = new ArrayList<>(Samples.TRACKS.values());
    samples.addAll(List.of(Samples.SNAPSHOT, Samples.SCHEDULE));
    Instant start = Instant.parse("2026-01-01T00:00:00Z");
    mutate(
        samples,
        file -> {
          List<Flight> flights =
              Flights.read(file, "Block", null)
                  .value()
                  .startingAt(start)
                  .resolve(code -> Optional.of(Geodetic.ofDegrees(0, code.hashCode() % 90, 0)))
                  .value();
          assertThat(flights).extracting(Flight::id).doesNotHaveDuplicates().doesNotContain("");
          flights.forEach(
              flight ->
                  Optional.ofNullable(flight.placeAt(start.plusSeconds(30)))
                      .ifPresent(MutationTest::assertSound));
          Flights.missing(flights, Instant.EPOCH, start)
              .ifPresent(text -> assertThat(text).contains("miss"));
        });
  }

  @Test
  void wholeTexts() throws IOException {
    mutate(
        List.of("scenario Örsted\r\n// Привет\r\n"),
        file -> assertThat(TextFile.read(file)).doesNotContain("\r"));
  }

  private static void assertSound(Geodetic place) {
    assertThat(place.latitudeDegrees()).isBetween(-90.0, 90.0);
    assertThat(place.longitude() + place.altitude()).isFinite();
  }

  private void mutate(Collection<String> samples, Consumer<Path> reader) throws IOException {
    Random random = new Random(6);
    int results = 0;
    for (String sample : samples) {
      for (int round = 0; round < ROUNDS; round++) {
        byte[] bytes = sample.getBytes(UTF_8);
        byte[] damaged = damage(round % 20 == 0 ? Samples.gzip(bytes) : bytes, random);
        Path file = Samples.write(folder, damaged);
        try {
          reader.accept(file);
          results++;
        } catch (ImportException fault) {
          assertThat(fault.getMessage())
              .startsWith(file.toString())
              .hasLineCount(1)
              .doesNotContain("Exception");
        } catch (RuntimeException | AssertionError e) {
          throw new AssertionError("on this file:\n" + new String(damaged, UTF_8), e);
        }
      }
    }
    assertThat(results).as("files that still read").isPositive();
  }

  private static byte[] damage(byte[] bytes, Random random) {
    StringBuilder text = new StringBuilder(new String(bytes, ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + random.nextInt(12));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(from);
        case 1 -> text.setCharAt(from, (char) random.nextInt(256));
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
        case 3, 4 -> text.insert(from, PIECES.get(random.nextInt(PIECES.size())));
        default -> text.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }
}
