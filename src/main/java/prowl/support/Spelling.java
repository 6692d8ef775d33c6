package prowl.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds what a user probably meant. */
public final class Spelling {
  private Spelling() {}

  /** A sentence, with a space in front, that suggests the nearest name; empty if none is near. */
  public static String suggestion(String typed, Collection<String> names) {
    return nearest(typed, names).map(name -> " Did you mean " + name + "?").orElse("");
  }

  private static Optional<String> nearest(String typed, Collection<String> names) {
    String word = plain(typed);
    return names.stream()
        .filter(name -> distance(word, plain(name)) <= tolerance(word))
        .min(Comparator.comparingInt(name -> distance(word, plain(name))));
  }

  /** In lower case, and without the dashes of a flag. */
  private static String plain(String word) {
    return word.toLowerCase(Locale.ROOT).replaceFirst("^-+", "");
  }

  /** How many edits still leave a word recognisable. */
  private static int tolerance(String word) {
    return word.length() / 2;
  }

  /** Edits between the two, where leaving out a key's table, or a name's end, counts little. */
  private static int distance(String word, String name) {
    int whole = edits(word, name);
    int withoutTable = 1 + edits(word, name.substring(name.lastIndexOf('.') + 1));
    int withoutEnd =
        word.length() >= 3 && name.startsWith(word) ? Math.min(2, tolerance(word)) : whole;
    return Math.min(whole, Math.min(withoutTable, withoutEnd));
  }

  /** Each letter added, dropped, replaced, or swapped with its neighbour is one edit. */
  private static int edits(String a, String b) {
    int[] beforeLast = new int[b.length() + 1];
    int[] last = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[last.length];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replaced, 1 + Math.min(last[j], row[j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], 1 + beforeLast[j - 2]);
        }
      }
      beforeLast = last;
      last = row;
    }
    return last[b.length()];
  }
}
