package prowl.experiment.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import prowl.experiment.cluster.RemoteTask.Answer;
import prowl.experiment.design.Plan;
import prowl.experiment.run.RunResult;
import prowl.experiment.run.Runner;
import prowl.support.Inputs;
import prowl.support.Plugins;

/**
 * Prowl on a worker: unpacks a {@link RemoteBundle} once, and turns each packed {@link RemoteTask}
 * into its packed answer. The Spark adapter makes it by name, and any thread may call it.
 */
final class RemoteRunner implements UnaryOperator<byte[]> {
  private final ClassLoader models;
  private final Path folder;
  private final Runner ofBundle;

  /** The plan of the latest round, as it was sent, and its runner. They share the landscapes. */
  private String laterPlan = "";

  private Runner ofLaterPlan;

  /** The sender's path of each file, by its path here. A path comes before those that begin it. */
  private final Map<String, String> origins = new TreeMap<>(Comparator.reverseOrder());

  RemoteRunner(Path bundle) throws IOException {
    folder = Files.createTempDirectory(bundle.toAbsolutePath().getParent(), "prowl").normalize();
    List<Path> plugins = unpack(bundle, folder);
    Properties names = new Properties();
    try (InputStream in = Files.newInputStream(folder.resolve(RemoteBundle.ORIGINS))) {
      names.load(in);
    }
    for (String name : names.stringPropertyNames()) {
      origins.put(folder.resolve(name).toString(), names.getProperty(name));
    }
    models = new Plugins(plugins, RemoteRunner.class.getClassLoader());
    Plan plan = seeing(models, () -> Plan.stored(folder.resolve(RemoteBundle.PLAN)));
    ofBundle = new Runner(plan, new Inputs());
    ofLaterPlan = ofBundle;
  }

  /** Returns the plugins. */
  private static List<Path> unpack(Path bundle, Path folder) throws IOException {
    List<Path> plugins = new ArrayList<>();
    try (ZipFile zip = new ZipFile(bundle.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        Path file = folder.resolve(entry.getName()).normalize();
        if (!file.startsWith(folder)) {
          throw new IOException(entry + " lies outside the bundle");
        }
        Files.createDirectories(file.getParent());
        try (InputStream in = zip.getInputStream(entry)) {
          Files.copy(in, file);
        }
        if (file.startsWith(folder.resolve(RemoteBundle.PLUGINS))) {
          plugins.add(file);
        }
      }
    }
    return plugins;
  }

  @Override
  public byte[] apply(byte[] task) {
    return seeing(models, () -> RemoteTask.pack(answer(RemoteTask.unpack(task, RemoteTask.class))));
  }

  private synchronized Runner runnerOf(RemoteTask task) {
    if (task.laterPlan().isEmpty()) {
      return ofBundle;
    } else if (!task.laterPlan().equals(laterPlan)) {
      ofLaterPlan = ofBundle.of(Plan.stored(task.laterPlan(), folder.resolve(RemoteBundle.PLAN)));
      laterPlan = task.laterPlan();
    }
    return ofLaterPlan;
  }

  private Answer answer(RemoteTask task) {
    Runner runner = runnerOf(task);
    long start = System.nanoTime();
    List<RunResult> results = new ArrayList<>();
    for (RemoteTask.Order order : task.orders()) {
      results.add(runner.run(order.run(), order.pointCells(), this::withSendersPaths));
    }
    Inputs inputs = runner.inputs();
    return new Answer(
        results,
        inputs.notes().stream().map(this::withSendersPaths).toList(),
        inputs.files().stream().flatMap(f -> Stream.ofNullable(origins.get(f.toString()))).toList(),
        System.nanoTime() - start);
  }

  private String withSendersPaths(String message) {
    String text = message;
    for (Map.Entry<String, String> origin : origins.entrySet()) {
      text = text.replace(origin.getKey(), origin.getValue());
    }
    return text;
  }

  /** Does something with a context class loader, which is where models and Spark look. */
  static <T> T seeing(ClassLoader loader, Supplier<T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return work.get();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
