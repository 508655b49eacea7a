package org.sagin.formats.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.function.LongConsumer;

/**
 * The one way from bytes to text. Lines come out ending in LF, odd spaces as plain ones, and
 * invisible marks not at all. In UTF-8, a stray byte is taken as Windows-1252, which reads Western
 * files and files of mixed origin alike.
 */
final class Decoder extends Reader {
  private static final int BUFFER = 1 << 16;

  /** NULs are dropped as padding, until they are most of a file: then it is no text. */
  private static final int PADDING = 1024;

  private final InputStream in;
  private final LongConsumer sizeCheck;
  private final Ledger ledger;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
  private CharsetDecoder decoder = UTF_8.newDecoder();
  private boolean settled;
  private boolean guessed;
  private boolean afterReturn;
  private long size;
  private long nuls;
  private long line = 1;

  /** Decodes {@code in}, giving the count of bytes so far to {@code sizeCheck}, which may throw. */
  Decoder(InputStream in, LongConsumer sizeCheck, Ledger ledger) {
    this.in = in;
    this.sizeCheck = sizeCheck;
    this.ledger = ledger;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (!decodeMore()) {
        return -1;
      }
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean decodeMore() throws IOException {
    bytes.compact();
    int wanted = bytes.remaining();
    int count = in.readNBytes(bytes.array(), bytes.position(), wanted);
    bytes.position(bytes.position() + count).flip();
    if (!bytes.hasRemaining()) {
      return false;
    }
    if (!settled) {
      settle();
    }
    size += count;
    sizeCheck.accept(size);
    chars.clear();
    int stray = -1;
    while (decoder.decode(bytes, chars, count < wanted).isError()) {
      stray = stray < 0 ? chars.position() : stray;
      chars.put(Encoding.WESTERN.decode(ByteBuffer.wrap(new byte[] {bytes.get()})));
    }
    chars.flip();
    clean(stray);
    return true;
  }

  /** Chooses the encoding at the first bytes that are not plain ASCII. */
  private void settle() {
    Charset charset = size == 0 ? Encoding.wide(bytes) : null;
    boolean utf8 = charset == null && Encoding.isUtf8(bytes);
    if (charset == null && size == 0 && (!utf8 || isAscii())) {
      charset = Encoding.declared(bytes);
    }
    if (charset == null && !utf8) {
      Charset guess = Encoding.guess(bytes);
      guessed = !guess.equals(Encoding.WESTERN);
      charset = guessed ? guess : null;
    }
    if (charset != null) {
      decoder =
          charset
              .newDecoder()
              .onMalformedInput(CodingErrorAction.REPLACE)
              .onUnmappableCharacter(CodingErrorAction.REPLACE);
    }
    settled = charset != null || !isAscii();
  }

  private boolean isAscii() {
    byte[] array = bytes.array();
    int all = 0;
    for (int i = bytes.position(); i < bytes.limit(); i++) {
      all |= array[i];
    }
    return all >= 0;
  }

  private void clean(int stray) {
    char[] text = chars.array();
    int kept = 0;
    for (int i = 0; i < chars.limit(); i++) {
      char c = text[i];
      boolean secondHalf = c == '\n' && afterReturn;
      afterReturn = c == '\r';
      if (c >= ' ' && c < 0x7f) {
        text[kept++] = c;
        continue;
      }
      if (i == stray || (guessed && c > 0x7f)) {
        noteCodePage(guessed ? decoder.charset() : Encoding.WESTERN);
      }
      char plain = secondHalf ? 0 : plain(c);
      if (plain != 0 || (c == 0 && ++nuls > size / 2 + PADDING)) {
        text[kept++] = plain;
        line += plain == '\n' ? 1 : 0;
      }
    }
    chars.limit(kept);
  }

  private void noteCodePage(Charset charset) {
    guessed = false;
    ledger.guess(
        "encoding",
        "line "
            + line
            + " is not UTF-8, so the text was read as "
            + charset.name()
            + "; if names look wrong, save the file as UTF-8");
  }

  /** The character's plain form, or 0 for one that is dropped. */
  private static char plain(char c) {
    return switch (c) {
      case '\r' -> '\n';
      case 0xa0, 0x2002, 0x2003, 0x2007, 0x2009, 0x202f, 0x3000 -> ' ';
      case 0x2212 -> '-';
      case 0x1a, 0x200b, 0x200e, 0x200f, 0x2060, 0xfeff -> 0;
      default -> c;
    };
  }
}
