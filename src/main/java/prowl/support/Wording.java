package prowl.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Counts and names as the terminal, the Console and the report word them. */
@Internal
public final class Wording {
  private Wording() {}

  /** Such as "1 run" or "12000 runs". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** "a, b and others", for the first two of more names than that. */
  public static String firstOf(List<String> names, int most) {
    return String.join(", ", names.subList(0, Math.min(most, names.size())))
        + (names.size() > most ? " and others" : "");
  }

  /** "Breeding females", for {@code breeding_females}. */
  public static String label(String name) {
    return name.isEmpty()
        ? name
        : Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' ');
  }

  /** Breaks a text into lines that each fit, unless one is a single word. */
  public static List<String> wrapped(String text, Predicate<String> fits) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split("\\s+", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && fits.test(lines.get(last) + " " + word)) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }
}
