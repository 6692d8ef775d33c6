package prowl.support;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads text as people save it: UTF-8, UTF-16 or Windows-1252, with any line ends. */
public final class TextFiles {
  /** The largest file that {@link #read} takes. Maps have readers, and limits, of their own. */
  @Internal public static final int MAX_BYTES = 16 << 20;

  /** The encoding of text that is in no form of Unicode. */
  @Internal public static final Charset GUESS = Charset.forName("windows-1252");

  private TextFiles() {}

  /** A small file's text, with no byte-order mark and with {@code \n} for every line end. */
  public static String read(Path file) {
    return plainLines(decode(bytes(file)));
  }

  /** A small file's bytes. */
  @Internal
  public static byte[] bytes(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw BadInput.unreadable(file, e);
    }
    BadInput.unless(
        bytes.length <= MAX_BYTES,
        Bundled.describe(file) + ": over 16 MB, which is too large for a file of this kind");
    return bytes;
  }

  /** With {@code \n} for every line end. */
  @Internal
  public static String plainLines(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Decodes by the mark that the bytes carry; else as UTF-8 if they are valid, or Windows-1252. */
  public static String decode(byte[] bytes) {
    String text =
        new String(bytes, wideCharset(bytes).orElseGet(() -> isUtf8(bytes) ? UTF_8 : GUESS));
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return text.substring(start);
  }

  /** UTF-16 or UTF-32, if a file's first bytes show one by a byte-order mark or by zero bytes. */
  @Internal
  public static Optional<Charset> wideCharset(byte[] head) {
    if (head.length < 2) {
      return Optional.empty();
    }
    int first = head[0] & 0xff;
    int second = head[1] & 0xff;
    if (first == 0xff && second == 0xfe) {
      boolean wider = head.length >= 4 && head[2] == 0 && head[3] == 0;
      return Optional.of(wider ? Charset.forName("UTF-32LE") : UTF_16LE);
    }
    if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
      return Optional.of(UTF_16BE);
    }
    return first != 0 && second == 0 ? Optional.of(UTF_16LE) : Optional.empty();
  }

  /** Whether {@link #decode} can only guess the encoding, which the user should then be told. */
  @Internal
  public static boolean isGuessed(byte[] bytes) {
    return wideCharset(bytes).isEmpty() && !isUtf8(bytes);
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException notUtf8) {
      return false;
    }
  }
}
