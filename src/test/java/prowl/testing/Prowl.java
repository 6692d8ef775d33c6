package prowl.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import prowl.cli.Main;

/** What a command printed, and its exit code. */
public record Prowl(int exit, String out, String err) {
  /** Runs a command in this process. Each word may be text, a number or a path. */
  public static Prowl run(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.run(
            Arrays.stream(words).map(String::valueOf).toList(),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Prowl(exit, out.toString(), err.toString());
  }
}
