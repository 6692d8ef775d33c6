package prowl.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a user probably meant. */
public final class Spelling {
  private Spelling() {}

  /** A sentence, with a space in front, that suggests the nearest name; empty if none is near. */
  public static String suggestion(String typed, Collection<String> names) {
    return nearest(typed, names).map(name -> " Did you mean " + name + "?").orElse("");
  }

  private static Optional<String> nearest(String typed, Collection<String> names) {
    String word = typed.toLowerCase(Locale.ROOT);
    return names.stream()
        .filter(name -> distance(word, name) <= Math.max(2, word.length() / 2))
        .min(Comparator.comparingInt(name -> distance(word, name)));
  }

  /** Edits between the two, where leaving out a key's table, or a name's end, counts little. */
  private static int distance(String word, String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    int whole = edits(word, lower);
    int withoutTable = 1 + edits(word, lower.substring(lower.lastIndexOf('.') + 1));
    int withoutEnd = word.length() >= 3 && lower.startsWith(word) ? 2 : whole;
    return Math.min(whole, Math.min(withoutTable, withoutEnd));
  }

  private static int edits(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
