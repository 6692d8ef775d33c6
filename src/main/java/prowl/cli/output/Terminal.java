package prowl.cli.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Optional;

/** The terminal, if a person is watching one. */
public final class Terminal {
  private Terminal() {}

  public static boolean isPresent() {
    return console().isPresent() && !"dumb".equals(System.getenv("TERM"));
  }

  /** UTF-8 in any locale, unless a terminal has a code page of its own that goes beyond ASCII. */
  public static PrintWriter writer(FileDescriptor stream) {
    Charset charset =
        console().map(Console::charset).filter(own -> !own.equals(US_ASCII)).orElse(UTF_8);
    return new PrintWriter(
        new OutputStreamWriter(new IgnoringClosedPipe(new FileOutputStream(stream)), charset),
        true);
  }

  /** Ignores a pipe that its reader has closed, as {@code head} does after a few lines. */
  private static final class IgnoringClosedPipe extends FilterOutputStream {
    IgnoringClosedPipe(OutputStream stream) {
      super(stream);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      try {
        out.write(bytes, from, length);
      } catch (IOException e) {
        if (!"Broken pipe".equals(e.getMessage())) {
          throw e;
        }
      }
    }
  }

  /** Java 22 to 24 give a console even for a pipe, and say which it is by a newer method. */
  private static Optional<Console> console() {
    return Optional.ofNullable(System.console())
        .filter(
            console -> {
              try {
                return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
              } catch (ReflectiveOperationException before22) {
                return true;
              }
            });
  }
}
