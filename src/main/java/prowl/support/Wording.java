package prowl.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
    return capital(name.replace('_', ' '));
  }

  /** The words with a capital first letter, to open a sentence. */
  public static String capital(String words) {
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** A label as it stands inside a sentence. An abbreviation, such as FST, keeps its capitals. */
  public static String inSentence(String label) {
    return label.matches("(?s)\\p{Lu}\\p{Ll}.*")
        ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
        : label;
  }

  /** One or more phrases as one, with the words that they share said once: "a big or small cat". */
  public static String either(List<String> phrases) {
    List<List<String>> all = phrases.stream().map(p -> List.of(p.split(" ", -1))).toList();
    List<String> first = all.get(0);
    int most = all.stream().mapToInt(List::size).min().orElseThrow() - 1;
    int lead = shared(all, most, (words, i) -> words.get(i));
    int tail = shared(all, most - lead, (words, i) -> words.get(words.size() - 1 - i));
    List<String> words = new ArrayList<>(first.subList(0, lead));
    words.add(
        all.stream()
            .map(own -> String.join(" ", own.subList(lead, own.size() - tail)))
            .collect(Collectors.joining(" or ")));
    words.addAll(first.subList(first.size() - tail, first.size()));
    return String.join(" ", words);
  }

  private static int shared(
      List<List<String>> all, int most, BiFunction<List<String>, Integer, String> word) {
    return (int)
        IntStream.range(0, most)
            .takeWhile(i -> all.stream().map(words -> word.apply(words, i)).distinct().count() == 1)
            .count();
  }

  /** A unit as it is printed: km², for {@code km2}. */
  public static String unit(String unit) {
    return unit.replace("km2", "km²");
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
