package org.sagin.generator.study;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.sagin.report.OutputFolder;

/**
 * How far each run has got, kept in the output folder so that a stopped study can go on. Lines are
 * only ever added. Each has its format and a checksum, so a torn or unknown one is passed over.
 * Numbers are kept to the last bit, so a resumed study gives the bytes of an unbroken one.
 */
final class Journal {
  static final String FILE = ".sagin-study-journal";

  private static final String FORMAT = "sagin-run/1";

  private final OutputFolder out;
  private final Path file;
  private final Map<String, Totals> runs = new HashMap<>();
  private final Map<String, Totals> earlier;

  /** A journal that knows the earlier runs in this folder or, if fresh, forgets them. */
  Journal(OutputFolder out, boolean fresh) {
    this.out = out;
    file = out.path().resolve(FILE);
    try {
      if (fresh) {
        Files.deleteIfExists(file);
      } else if (Files.exists(file)) {
        Files.readAllLines(file, ISO_8859_1).forEach(this::read);
      }
    } catch (IOException e) {
      throw out.failure(e);
    }
    earlier = Map.copyOf(runs);
  }

  /** How many of a run's slots were done before this journal was opened. */
  int inherited(String fingerprint) {
    return earlier.getOrDefault(fingerprint, Totals.NONE).slots();
  }

  /** The totals of as many of a run's first slots as are done. */
  Totals progressOf(String fingerprint) {
    return runs.getOrDefault(fingerprint, Totals.NONE);
  }

  void save(String fingerprint, Totals totals) {
    if (totals.slots() == progressOf(fingerprint).slots()) {
      return;
    }
    runs.put(fingerprint, totals);
    String entry =
        Stream.of(
                FORMAT,
                fingerprint,
                totals.slots(),
                totals.standIns(),
                totals.requests(),
                totals.served(),
                totals.late(),
                join(
                    List.of(
                        totals.objective(),
                        totals.bound(),
                        totals.gather(),
                        totals.delay(),
                        totals.solve())),
                join(totals.penaltyTrace()),
                join(totals.alternatingTrace()))
            .map(String::valueOf)
            .collect(Collectors.joining(" "));
    try {
      // The line end comes first, to close a line that a kill or a full disk tore.
      Files.writeString(
          file, "\n" + entry + " " + checksum(entry), ISO_8859_1, CREATE, APPEND, NOFOLLOW_LINKS);
    } catch (IOException e) {
      throw out.failure(e);
    }
  }

  private void read(String line) {
    int end = line.lastIndexOf(' ');
    if (!line.startsWith(FORMAT + " ")
        || !line.substring(end + 1).equals(checksum(line.substring(0, end)))) {
      return;
    }
    String[] fields = line.split(" ", -1);
    List<Double> sums = split(fields[7]);
    runs.put(
        fields[1],
        new Totals(
            Integer.parseInt(fields[2]),
            Integer.parseInt(fields[3]),
            Long.parseLong(fields[4]),
            Long.parseLong(fields[5]),
            Long.parseLong(fields[6]),
            sums.get(0),
            sums.get(1),
            sums.get(2),
            sums.get(3),
            sums.get(4),
            split(fields[8]),
            split(fields[9])));
  }

  private static String join(List<Double> numbers) {
    return numbers.stream().map(Double::toHexString).collect(Collectors.joining(","));
  }

  private static List<Double> split(String numbers) {
    return Arrays.stream(numbers.split(",", -1)).map(Double::valueOf).toList();
  }

  private static String checksum(String entry) {
    CRC32 checksum = new CRC32();
    checksum.update(entry.getBytes(ISO_8859_1));
    return Long.toHexString(checksum.getValue());
  }
}
