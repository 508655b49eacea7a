package org.sagin.formats.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Opens a file's bytes, through gzip or zip (KMZ too) where its first bytes show either. */
final class Unpacker {
  /** Deflate shrinks nothing further, so a larger stated size is damage and not a size. */
  private static final long BEST_DEFLATE_RATIO = 1032;

  private Unpacker() {}

  /** Opens the content, first checking its stated size. What must be closed goes to the keeper. */
  static InputStream open(Source source, Consumer<Closeable> keeper) throws IOException {
    source.checkSize(Files.size(source.file()));
    String magic;
    try (InputStream in = Files.newInputStream(source.file())) {
      magic = new String(in.readNBytes(4), ISO_8859_1);
    }
    if (magic.equals("PK\3\4")) {
      ZipFile zip = new ZipFile(source.file().toFile(), ISO_8859_1);
      keeper.accept(zip);
      ZipEntry entry = onlyEntry(source, zip);
      source.checkSize(entry.getSize());
      return zip.getInputStream(entry);
    }
    InputStream in = Files.newInputStream(source.file());
    keeper.accept(in);
    if (!magic.startsWith("\037\213")) {
      return in;
    }
    source.checkSize(statedSize(source));
    return new GZIPInputStream(in, 1 << 16);
  }

  /** The size in a gzip file's trailer: modulo 4 GiB, so never more than the real one. */
  private static long statedSize(Source source) throws IOException {
    try (SeekableByteChannel channel = Files.newByteChannel(source.file())) {
      ByteBuffer trailer = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN);
      channel.position(Math.max(0, channel.size() - 4)).read(trailer);
      long size = Integer.toUnsignedLong(trailer.getInt(0));
      return size > channel.size() * BEST_DEFLATE_RATIO ? 0 : size;
    }
  }

  private static ZipEntry onlyEntry(Source source, ZipFile zip) {
    if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null) {
      throw source.fault(0, "unknown-format", "this is a workbook", "save its sheet as CSV");
    }
    List<? extends ZipEntry> files =
        zip.stream().filter(e -> !e.isDirectory() && !e.getName().startsWith("__MACOSX")).toList();
    List<? extends ZipEntry> kml =
        files.stream().filter(e -> e.getName().toLowerCase(Locale.ROOT).endsWith(".kml")).toList();
    List<? extends ZipEntry> candidates = kml.isEmpty() ? files : kml;
    if (candidates.size() != 1) {
      throw source.fault(
          0,
          "unknown-format",
          "this archive holds " + candidates.size() + " files",
          "unpack it, and name the one to read");
    }
    return candidates.get(0);
  }
}
