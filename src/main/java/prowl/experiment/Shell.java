package prowl.experiment;

import static java.util.stream.Collectors.joining;

import java.util.List;
import prowl.support.Internal;

/** Writes commands that can be pasted into a POSIX shell, whatever their words hold. */
@Internal
public final class Shell {
  private Shell() {}

  /** {@code prowl} and the words after it. */
  public static String prowl(List<String> words) {
    return words.stream().map(Shell::quoted).collect(joining(" ", "prowl ", ""));
  }

  public static String quoted(String word) {
    return word.matches("[\\w@%+:,./-][\\w@%+=:,./-]*")
        ? word
        : "'" + word.replace("'", "'\\''") + "'";
  }
}
