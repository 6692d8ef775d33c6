package prowl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import prowl.testing.Program;

/** A standalone Spark master and its workers: real processes, which listen on loopback only. */
final class SparkCluster implements AutoCloseable {
  /** Spark's JVMs live for seconds here, and many share few cores. */
  static final String LIGHT_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private static final Pattern MASTER_URL = Pattern.compile("master at (spark://[\\d.]+:\\d+)");
  private static final long PATIENCE_NANOS = 300_000_000_000L;

  private final Path home;
  private final List<Program> workers = new ArrayList<>();
  private final Program master;

  /** Makes a SPARK_HOME of the jars in {@code jars}, and starts the master. */
  SparkCluster(Path home, Path jars) throws IOException {
    this.home = Files.createDirectories(home);
    Files.createSymbolicLink(home.resolve("jars"), jars);
    Files.createFile(home.resolve("RELEASE"));
    master = daemon("master.Master").and("--port", 0).start();
  }

  /** Waits until the master is up. */
  String url() throws Exception {
    await("a master", () -> MASTER_URL.matcher(master.printed()).find());
    Matcher url = MASTER_URL.matcher(master.printed());
    return url.find() ? url.group(1) : "";
  }

  /** A worker of one core, in the bare locale of a daemon. */
  void addWorker() throws Exception {
    Program worker = daemon("worker.Worker").with("LC_ALL", "C");
    worker.and("--cores", 1, "--memory", "1g", "--work-dir", folderOf(workers.size()), url());
    workers.add(worker.start());
  }

  long applicationsSoFar() throws IOException {
    return master.printed().lines().filter(line -> line.contains("Registered app")).count();
  }

  /** The worker that has begun the latest application's first job; -1 if none has. */
  int workerWithFirstJob() throws IOException {
    String application = "-000" + (applicationsSoFar() - 1);
    for (int i = 0; i < workers.size(); i++) {
      for (Path log : files(i, "stderr")) {
        if (log.getParent().getParent().toString().endsWith(application)
            && new String(Files.readAllBytes(log), UTF_8).contains("in stage 0.0")) {
          return i;
        }
      }
    }
    return -1;
  }

  /** The files of that name that a worker's executors hold. */
  private List<Path> files(int worker, String name) throws IOException {
    if (!Files.exists(folderOf(worker))) {
      return List.of();
    }
    try (Stream<Path> files = Files.find(folderOf(worker), 3, (f, unused) -> f.endsWith(name))) {
      return files.toList();
    }
  }

  /** As a power cut would: the worker and its executors get no time to say so. */
  void kill(int worker) {
    workers.get(worker).close();
  }

  /** What the script {@code bin/spark-submit} starts. Maven Central has the class alone. */
  Program submit(Path folder) throws Exception {
    return java(folder, "SparkSubmit")
        .and("--master", url(), "--conf", "spark.ui.enabled=false")
        .and("--conf", "spark.executor.extraJavaOptions=" + LIGHT_JVM);
  }

  Path home() {
    return home;
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      if (System.nanoTime() - start > PATIENCE_NANOS) {
        throw new AssertionError("waited in vain for " + what);
      }
      Thread.sleep(200);
    }
  }

  private Path folderOf(int worker) {
    return home.resolve("worker-" + worker);
  }

  private Program daemon(String name) {
    return java(home, name).and("--host", "127.0.0.1", "--webui-port", 0);
  }

  private Program java(Path folder, String name) {
    return Program.of(folder, Program.JAVA, "-Xmx512m", "-cp", home.resolve("jars") + "/*")
        .and((Object[]) LIGHT_JVM.split(" ", -1))
        .and("--add-opens=java.base/sun.nio.ch=ALL-UNNAMED")
        .and("--add-opens=java.base/java.nio=ALL-UNNAMED")
        .and("-Dspark.master.rest.enabled=false", "-Djava.io.tmpdir=" + home)
        .and("org.apache.spark.deploy." + name)
        .with("SPARK_HOME", home)
        .with("SPARK_SCALA_VERSION", "2.13")
        .with("SPARK_LOCAL_IP", "127.0.0.1")
        .with("LC_ALL", "C.UTF-8");
  }

  @Override
  public void close() throws IOException {
    workers.forEach(Program::close);
    master.close();
    Files.delete(home.resolve("jars"));
  }
}
