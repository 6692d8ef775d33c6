package prowl.parameters;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.distribution.TriangularDistribution;
import prowl.support.BadInput;
import prowl.support.DecimalParser;
import prowl.support.Internal;
import prowl.support.Numbers;

/**
 * What is believed about a number key. It never gives a value outside the key's range.
 *
 * @param given the parts that the user gave, by name; empty if there are {@code levels}
 * @param levels values that are equally likely
 * @param least the lowest value possible: the key's own, unless a {@code min} was given
 */
@Internal
public record Distribution(
    Map<String, Double> given, List<Object> levels, double least, double most, boolean whole)
    implements Serializable {

  private static final List<String> PARTS = List.of("mean", "sd", "min", "mode", "max");
  private static final String FORMS =
      "write { mean = ..., sd = ... }, { min = ..., max = ... }, { min = ..., mode = ..., max = ... }, or a list of values";
  private static final int DIGITS = 8;

  /** With both bounds so many standard deviations from the mean, the curve is a normal. */
  private static final double BOTH_FAR_SDS = 100;

  /** With one bound so far from the mean, a beta is a gamma. */
  private static final double ONE_FAR_SDS = 10_000;

  /** The key that a setting belongs to: each part of a distribution is a setting of its own. */
  public static String nameOf(Setting setting) {
    return setting.value() instanceof List<?>
        ? setting.key()
        : setting.key().replaceFirst("\\.(mean|sd|se|min|mode|max)$", "");
  }

  /** Reads a table of distributions by key. What is wrong with any joins {@code problems}. */
  public static Map<String, Distribution> readAll(
      List<Setting> settings, Function<String, Key> keys, List<String> problems) {
    Map<String, List<Setting>> byName = new LinkedHashMap<>();
    settings.forEach(s -> byName.computeIfAbsent(nameOf(s), name -> new ArrayList<>()).add(s));
    Map<String, Distribution> all = new LinkedHashMap<>();
    byName.forEach(
        (name, parts) -> {
          try {
            all.put(name, read(name, keys.apply(name), parts));
          } catch (BadInput e) {
            problems.add(parts.get(0).problem(e.getMessage()));
          }
        });
    return all;
  }

  private static Distribution read(String name, Key key, List<Setting> settings) {
    BadInput.unless(
        key.isNumber(),
        name
            + " is not a single number, so it can have no distribution"
            + (key.isList() ? ". Name one of its items, as " + name + ".1" : ""));
    boolean whole = key.type() == ValueType.WHOLE;
    if (settings.get(0).value() instanceof List<?> levels) {
      BadInput.unless(!levels.isEmpty(), name + " has an empty list of values");
      List<Object> values =
          levels.stream()
              .map(level -> key.read(Setting.of(name, level)))
              .sorted(Comparator.comparingDouble(level -> ((Number) level).doubleValue()))
              .toList();
      return new Distribution(Map.of(), values, key.min(), key.max(), whole);
    }
    Map<String, Double> given = new TreeMap<>(Comparator.comparingInt(PARTS::indexOf));
    for (Setting part : Setting.under(name, settings)) {
      double value = DecimalParser.parse(Values.text(part.value()).strip());
      BadInput.unless(Double.isFinite(value), name + ": " + part.key() + " must be a number");
      boolean isSpread = part.key().matches("sd|se");
      BadInput.unless(
          isSpread || (value >= key.min() && value <= key.max()),
          name
              + ": its "
              + part.key()
              + ", "
              + Numbers.exact(value)
              + ", lies outside the key's range of "
              + key.range());
      given.put(isSpread ? "sd" : part.key(), value);
    }
    BadInput.unless(
        String.join(" ", given.keySet()).matches("mean sd( min)?( max)?|min( mode)? max"),
        name + ": " + FORMS);
    double least = given.getOrDefault("min", key.min());
    double most = given.getOrDefault("max", key.max());
    boolean wholeEnds = Math.rint(least) == least && Math.rint(most) == most;
    Distribution distribution =
        new Distribution(new LinkedHashMap<>(given), List.of(), least, most, whole && wholeEnds);
    distribution.check(name);
    return distribution;
  }

  private void check(String name) {
    BadInput.unless(least < most, name + ": min must be under max");
    double centre = given.getOrDefault("mean", given.getOrDefault("mode", least));
    BadInput.unless(
        centre >= least && centre <= most,
        name + ": the mean or mode must lie between min and max");
    double sd = given.getOrDefault("sd", 0.0);
    double greatestSd = new MeanAndSd(centre, sd, least, most).widestSd();
    BadInput.unless(sd >= 0, name + ": sd cannot be negative");
    BadInput.unless(
        sd == 0 || sd < greatestSd,
        name
            + ": no distribution between "
            + Numbers.exact(least)
            + " and "
            + Numbers.exact(most)
            + " has a mean of "
            + Numbers.exact(centre)
            + " and an sd of "
            + Numbers.exact(sd)
            + (greatestSd > 0
                ? ". Give an sd under " + Numbers.rounded(greatestSd, 3)
                : ". Give min and max instead"));
  }

  /** The value that this share of all draws lies below. */
  public Object at(double share) {
    if (!levels.isEmpty()) {
      return levels.get(Math.min(levels.size() - 1, (int) (share * levels.size())));
    }
    double value;
    if (given.containsKey("sd")) {
      value = withoutFarBounds().quantile(Math.max(1e-9, Math.min(1 - 1e-9, share)));
    } else if (given.containsKey("mode")) {
      value =
          new TriangularDistribution(null, least, given.getOrDefault("mode", 0.0), most)
              .inverseCumulativeProbability(share);
    } else {
      value =
          whole ? Math.floor(least + share * (most - least + 1)) : least + share * (most - least);
    }
    double tidy =
        Math.max(least, Math.min(most, Double.parseDouble(Numbers.rounded(value, DIGITS))));
    return whole ? (Object) Math.round(tidy) : (Object) tidy;
  }

  /** Far bounds are left out, since they hardly change the curve and make it slow to solve. */
  private MeanAndSd withoutFarBounds() {
    double mean = given.getOrDefault("mean", 0.0);
    double sd = given.getOrDefault("sd", 0.0);
    boolean bothFar = Math.min(mean - least, most - mean) > BOTH_FAR_SDS * sd;
    return new MeanAndSd(
        mean,
        sd,
        bothFar || mean - least > ONE_FAR_SDS * sd ? Double.NEGATIVE_INFINITY : least,
        bothFar || most - mean > ONE_FAR_SDS * sd ? Double.POSITIVE_INFINITY : most);
  }

  public String toToml() {
    StringJoiner parts = new StringJoiner(", ", "{ ", " }");
    given.forEach((part, value) -> parts.add(part + " = " + Values.toml(value)));
    return levels.isEmpty() ? parts.toString() : Values.toml(levels);
  }
}
