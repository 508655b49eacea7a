package org.sagin.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/**
 * The files that a command wrote, in order, each with a fingerprint that tells if it was edited.
 */
final class Manifest {
  private static final String FORMAT = "sagin-files/1";
  private static final Pattern PLAIN_PART =
      Pattern.compile("\\.?[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*");

  private final Map<String, String> fingerprints = new LinkedHashMap<>();

  /** An absent or unreadable list claims no file, which errs towards keeping them. */
  static Manifest read(Path file) throws IOException {
    Manifest manifest = new Manifest();
    if (Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
      if (!lines.isEmpty() && lines.get(0).equals(FORMAT)) {
        for (String line : lines) {
          int space = line.indexOf(' ');
          if (space > 0 && isPlain(line.substring(space + 1))) {
            manifest.fingerprints.put(line.substring(space + 1), line.substring(0, space));
          }
        }
      }
    }
    return manifest;
  }

  /** Whether a name stays inside its folder on every system. */
  static boolean isPlain(String name) {
    return Pattern.compile("/").splitAsStream(name + "/x").allMatch(PLAIN_PART.asMatchPredicate());
  }

  void add(String name, Path content) throws IOException {
    fingerprints.put(name, fingerprint(content));
  }

  Set<String> names() {
    return fingerprints.keySet();
  }

  /** Whether this is the listed file, as it was written. */
  boolean matches(String name, Path file) throws IOException {
    String fingerprint = fingerprints.get(name);
    return fingerprint != null
        && Files.isRegularFile(file, NOFOLLOW_LINKS)
        && fingerprint.equals(fingerprint(file));
  }

  void write(Path file) throws IOException {
    StringBuilder text = new StringBuilder(FORMAT).append('\n');
    fingerprints.forEach((name, print) -> text.append(print).append(' ').append(name).append('\n'));
    Files.writeString(file, text);
  }

  private static String fingerprint(Path file) throws IOException {
    CRC32C checksum = new CRC32C();
    ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    try (FileChannel channel = FileChannel.open(file)) {
      while (channel.read(buffer.clear()) >= 0) {
        checksum.update(buffer.flip());
      }
      return channel.size() + ":" + Long.toHexString(checksum.getValue());
    }
  }
}
