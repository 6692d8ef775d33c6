package prowl.support;

/** Counts and names as the terminal, the Console and the report word them. */
@Internal
public final class Wording {
  private Wording() {}

  /** Such as "1 run" or "12000 runs". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** "Breeding females", for {@code breeding_females}. */
  public static String label(String name) {
    return name.isEmpty()
        ? name
        : Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' ');
  }
}
