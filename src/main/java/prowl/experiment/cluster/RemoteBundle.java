package prowl.experiment.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import prowl.experiment.design.Plan;
import prowl.parameters.Values;
import prowl.support.BadInput;
import prowl.support.Bundled;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.support.Plugins;

/**
 * All that another machine needs for a plan's runs, as one zip: the plan, the user's files and the
 * plugins. Files keep their names and their neighbours, so that each finds its sidecars.
 */
final class RemoteBundle {
  static final String PLAN = "experiment.toml";
  static final String PLUGINS = "plugins";

  /** Where each file came from, by its name in the bundle, as {@link Properties}. */
  static final String ORIGINS = "origins.properties";

  private final Plan plan;
  private final Map<String, Path> filesByName = new LinkedHashMap<>();

  /** Lists the files of a plan that has been checked with {@code inputs}. */
  RemoteBundle(Plan plan, Inputs inputs) throws IOException {
    this.plan = plan;
    Set<Path> read = new LinkedHashSet<>(inputs.files());
    Set<Path> files = new LinkedHashSet<>(read);
    for (Path named : namedFiles(plan)) {
      if (!read.contains(named)) {
        files.addAll(withPossibleSidecars(named));
      }
    }
    files.removeIf(file -> isBundled(InputFile.of(file)) || !Files.isRegularFile(file));
    List<Path> folders = files.stream().map(Path::getParent).distinct().toList();
    for (Path file : files) {
      filesByName.put(
          "files/" + folders.indexOf(file.getParent()) + "/" + file.getFileName(), file);
    }
  }

  private static Set<Path> namedFiles(Plan plan) {
    Set<Path> files = new LinkedHashSet<>();
    addFiles(plan.base().values().values(), files);
    plan.rounds().ifPresent(rounds -> addFiles(rounds.listedValues(), files));
    int pointsPerScenario = plan.pointsPerScenario();
    for (int point = 0; point < plan.pointCount(); point += pointsPerScenario) {
      addFiles(plan.point(point).setup().values().values(), files);
    }
    for (int point = 0; point < pointsPerScenario; point++) {
      addFiles(plan.varied(point).values(), files);
    }
    return files;
  }

  private static void addFiles(Collection<?> values, Set<Path> files) {
    for (Object value : values) {
      if (value instanceof InputFile file && file.isFile() && !isBundled(file)) {
        files.add(file.path());
      } else if (value instanceof Collection<?> list) {
        addFiles(list, files);
      }
    }
  }

  private static boolean isBundled(InputFile file) {
    return file.location().startsWith(Bundled.PREFIX);
  }

  /** A file that no run has read yet has not said which sidecars it needs, so all go with it. */
  private static List<Path> withPossibleSidecars(Path file) throws IOException {
    Path folder = file.getParent();
    if (folder == null || !Files.isRegularFile(file)) {
      return List.of();
    }
    try (Stream<Path> neighbours = Files.list(folder)) {
      return neighbours.filter(other -> stem(other).equals(stem(file))).sorted().toList();
    }
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).split("\\.", -1)[0];
  }

  void write(Path zip) throws IOException {
    try (var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
      out.setLevel(Deflater.BEST_SPEED);
      out.putNextEntry(new ZipEntry(PLAN));
      out.write(withNamesInBundle(plan).getBytes(UTF_8));
      Properties origins = new Properties();
      for (Map.Entry<String, Path> file : filesByName.entrySet()) {
        add(file.getKey(), file.getValue(), out);
        origins.setProperty(file.getKey(), file.getValue().toString());
      }
      out.putNextEntry(new ZipEntry(ORIGINS));
      origins.store(out, null);
      List<Path> plugins = Plugins.jars();
      for (int i = 0; i < plugins.size(); i++) {
        add(String.format(Locale.ROOT, "%s/%04d.jar", PLUGINS, i), plugins.get(i), out);
      }
    }
  }

  private static void add(String name, Path file, ZipOutputStream out) throws IOException {
    BadInput.unless(Files.isReadable(file), file + ": cannot be read, to be sent to the workers.");
    out.putNextEntry(new ZipEntry(name));
    Files.copy(file, out);
  }

  /**
   * What workers that hold this bundle must be sent to run a later round of its fit or search;
   * empty for the bundle's own plan.
   */
  String laterPlan(Plan later) {
    return later.equals(plan) ? "" : withNamesInBundle(later);
  }

  /** A path stands in quotes, alone or with {@code #options} after it. */
  private String withNamesInBundle(Plan sent) {
    String text = sent.toStoredToml();
    for (Map.Entry<String, Path> file : filesByName.entrySet()) {
      for (String end : List.of("\"", "#")) {
        text = text.replace(opened(file.getValue()) + end, opened(file.getKey()) + end);
      }
    }
    return text;
  }

  private static String opened(Object path) {
    String quoted = Values.toml(path.toString());
    return quoted.substring(0, quoted.length() - 1);
  }
}
