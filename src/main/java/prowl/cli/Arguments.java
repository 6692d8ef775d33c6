package prowl.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import prowl.support.BadInput;
import prowl.support.Internal;
import prowl.support.Plugins;

/** The words of a command line. Plugins are kept apart, since they load before the rest is read. */
@Internal
public record Arguments(List<Path> plugins, List<String> rest) {
  public static final String PLUGIN = "--plugin";

  static Arguments of(List<String> typed) {
    refuseGarbled(System.getProperty("user.dir", ""));
    typed.forEach(Arguments::refuseGarbled);
    List<Path> plugins = new ArrayList<>();
    List<String> rest = new ArrayList<>();
    for (Iterator<String> words = typed.iterator(); words.hasNext(); ) {
      String word = words.next();
      if (word.equals(PLUGIN)) {
        BadInput.unless(words.hasNext(), PLUGIN + " needs the name of a jar after it");
        plugins.add(Path.of(words.next()));
      } else if (word.startsWith(PLUGIN + "=")) {
        plugins.add(Path.of(word.substring(PLUGIN.length() + 1)));
      } else {
        rest.add(word);
      }
    }
    return new Arguments(plugins, rest);
  }

  /** The words of the command that is running, with its plugins. */
  static List<String> typed(CommandSpec command) {
    List<String> words =
        new ArrayList<>(command.root().commandLine().getParseResult().originalArgs());
    Plugins.jars().forEach(jar -> words.addAll(List.of(PLUGIN, jar.toString())));
    return words;
  }

  /** Reads no words at all, and {@code help [COMMAND]}, as {@code [COMMAND] --help}. */
  static List<String> withHelpAsFlag(List<String> words) {
    if (!words.isEmpty() && !words.get(0).equals("help")) {
      return words;
    }
    return words.size() < 2 ? List.of("--help") : List.of(words.get(1), "--help");
  }

  /** Java decodes words and file names by the locale, and marks each byte that it cannot. */
  private static void refuseGarbled(String word) {
    if (word.indexOf('\uFFFD') >= 0) {
      throw new BadInput(
          word.replace('\uFFFD', '?')
              + ": Java cannot read these letters in the current locale. Put LC_ALL=C.UTF-8"
              + " before the command.");
    }
  }
}
