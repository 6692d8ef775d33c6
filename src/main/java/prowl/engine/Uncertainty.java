package prowl.engine;

import static java.util.stream.Collectors.toSet;

import ec.util.MersenneTwisterFast;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import prowl.parameters.Distribution;
import prowl.parameters.InlineTable;
import prowl.parameters.Key;
import prowl.parameters.Setting;
import prowl.parameters.Values;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.Internal;

/**
 * The {@code [uncertain]} table: keys whose values each replicate draws afresh. A draw depends only
 * on the seed and on the key's name, so adding one uncertain key leaves the others' draws as they
 * were.
 */
@Internal
public record Uncertainty(Map<String, Distribution> distributions, WeightedRows posterior)
    implements Serializable {
  public static final Uncertainty NONE = new Uncertainty(Map.of(), WeightedRows.NONE);
  public static final String TABLE = "uncertain";

  public Uncertainty {
    distributions = Collections.unmodifiableMap(new LinkedHashMap<>(distributions));
  }

  /**
   * Reads the table from among a file's settings.
   *
   * @param keys finds a key by its name, or refuses it
   */
  public static Uncertainty read(
      List<Setting> settings, Setup<?> setup, Function<String, Key> keys) {
    List<Setting> own = new ArrayList<>(Setting.under(TABLE, settings));
    List<String> problems = new ArrayList<>();
    InlineTable rows = InlineTable.read(Setting.under("rows", own));
    for (Setting setting : own) {
      if (setting.key().equals("posterior")) {
        InputFile file = InputFile.parse(Values.text(setting.value()), setting.folder(), List.of());
        BadInput.unless(
            file.isFile() && Files.isRegularFile(file.path()),
            setting.problem("posterior: no such file: " + file.location()));
        rows = KeyTable.posterior(file, setup, keys);
      }
    }
    own.removeIf(setting -> setting.key().matches("posterior|rows\\..+"));
    Map<String, Distribution> distributions = Distribution.readAll(own, keys, problems);
    WeightedRows posterior = WeightedRows.of(rows);
    Set<String> inPosterior = posterior.keys().stream().map(setup::canonicalName).collect(toSet());
    Map<String, String> firstNames = new HashMap<>();
    for (Setting setting : own) {
      String name = Distribution.nameOf(setting);
      String key = setup.canonicalName(name);
      String first = firstNames.computeIfAbsent(key, unused -> name);
      BadInput.unless(
          !inPosterior.contains(key),
          setting.problem(
              name + " is a column of the posterior, so it cannot also have a distribution"));
      BadInput.unless(
          first.equals(name),
          setting.problem(name + " and " + first + " are the same key. Leave one out."));
    }
    BadInput.ifAny(problems);
    return new Uncertainty(distributions, posterior);
  }

  public boolean isEmpty() {
    return distributions.isEmpty() && posterior.isEmpty();
  }

  /** The keys that are drawn, as their columns are headed. */
  public List<String> names() {
    return Stream.concat(distributions.keySet().stream(), posterior.keys().stream()).toList();
  }

  /** These and the later ones, which win. A later posterior takes the place of this one's. */
  public Uncertainty and(Uncertainty later, Setup<?> setup) {
    Uncertainty kept = without(later.names(), setup);
    Map<String, Distribution> all = new LinkedHashMap<>(kept.distributions);
    all.putAll(later.distributions);
    return new Uncertainty(all, later.posterior.isEmpty() ? kept.posterior : later.posterior);
  }

  /** Without the keys that have since been given a value. An event may go by its name or number. */
  public Uncertainty without(List<String> keys, Setup<?> setup) {
    if (isEmpty() || keys.isEmpty()) {
      return this;
    }
    List<String> fixed = keys.stream().map(key -> setup.canonicalName(key) + ".").toList();
    // Setting a whole list also fixes its items, whose names begin with the list's.
    return without(name -> fixed.stream().anyMatch((setup.canonicalName(name) + ".")::startsWith));
  }

  Uncertainty without(Predicate<String> dropped) {
    Map<String, Distribution> kept = new LinkedHashMap<>(distributions);
    kept.keySet().removeIf(dropped);
    return new Uncertainty(kept, posterior.without(dropped));
  }

  /** A value for each of the {@link #names}. */
  public List<Setting> draw(long seed) {
    List<Setting> drawn = new ArrayList<>();
    distributions.forEach(
        (name, distribution) -> drawn.add(Setting.of(name, distribution.at(share(seed, name)))));
    if (!posterior.isEmpty()) {
      drawn.addAll(posterior.settings(posterior.rowOf(seed)));
    }
    return drawn;
  }

  /** A number from 0 to 1 that depends only on the seed and the name. */
  static double share(long seed, String name) {
    return new MersenneTwisterFast(new int[] {(int) seed, name.hashCode(), TABLE.hashCode()})
        .nextDouble();
  }

  /** The table as it stands in a file; empty if nothing is uncertain. */
  public String toToml() {
    StringBuilder out = new StringBuilder(distributions.isEmpty() ? "" : "\n[" + TABLE + "]\n");
    distributions.forEach(
        (name, distribution) ->
            out.append(Values.toml(name) + " = " + distribution.toToml() + "\n"));
    return out + posterior.toToml(TABLE + ".rows");
  }
}
