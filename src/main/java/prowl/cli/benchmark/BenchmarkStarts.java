package prowl.cli.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static prowl.cli.benchmark.BenchmarkTable.time;
import static prowl.cli.benchmark.BenchmarkTable.within;

import ec.util.MersenneTwisterFast;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import prowl.cli.Arguments;
import prowl.cli.Main;
import prowl.landscape.Grid;
import prowl.landscape.Raster;
import prowl.landscape.io.GisFiles;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.support.Plugins;

/** The benchmark's tables of what comes before a run: starting Java, and reading a map. */
record BenchmarkStarts(Path folder, PrintWriter progress) {
  private static final int TRIES = 3;
  private static final double LIST_TARGET_SECONDS = 0.5;
  private static final double MAP_TARGET_SECONDS = 3;

  BenchmarkTable coldStarts(List<BenchmarkFile> files, boolean withList)
      throws IOException, InterruptedException {
    var table = new BenchmarkTable("Cold start", "Command", "Elapsed", "Target");
    if (withList) {
      double seconds = quickest(List.of(List.of("list")))[0];
      table.add("prowl list", time(seconds), within(seconds, LIST_TARGET_SECONDS));
    }
    for (BenchmarkFile file : files) {
      Double target = file.head().firstResultS();
      if (target != null) {
        String id = file.model().id();
        String out = folder.resolve(id).toString();
        Integer runs = file.head().firstBatchRuns();
        double[] seconds =
            quickest(
                Stream.of(1, runs)
                    .filter(Objects::nonNull)
                    .map(
                        n ->
                            List.of(
                                "run", id, "-n", "" + n, "--seed", "1", "--force", "--out", out))
                    .toList());
        table.add("prowl run " + id, time(seconds[0]), within(seconds[0], target));
        if (runs != null) {
          table.add(
              "prowl run " + id + " -n " + runs,
              time(seconds[1]),
              within(seconds[1], 2 * seconds[0]));
        }
      }
    }
    return table;
  }

  /** Each command's least time. They take turns, so that a drift in speed falls on all. */
  private double[] quickest(List<List<String>> commands) throws IOException, InterruptedException {
    progress.println("Timing a cold start of " + commands.get(0).get(0));
    double[] least = new double[commands.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int turn = 0; turn < TRIES; turn++) {
      for (int i = 0; i < least.length; i++) {
        least[i] = Math.min(least[i], coldSeconds(commands.get(i)));
      }
    }
    return least;
  }

  /** The time of a new process with this one's classes, plugins and -X options. */
  private static double coldSeconds(List<String> words) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("-X"))
        .forEach(command::add);
    command.add("-XX:TieredStopAtLevel=1"); // As the launcher does for these commands.
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(words);
    Plugins.jars().forEach(jar -> command.addAll(List.of(Arguments.PLUGIN, jar.toString())));
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("prowl " + words.get(0) + " failed in a new process:\n" + said);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** Reads a square of random values from 0 to 1000, with three decimals, from each raster file. */
  BenchmarkTable maps(int side) throws IOException {
    var table = new BenchmarkTable("Reading a map", "File", "Size", "CPU", "Peak heap", "Target");
    for (String extension : List.of(".asc", ".tif")) {
      String name = side + " x " + side + " " + extension;
      progress.println("Timing the reading of " + name);
      Path file = folder.resolve("synthetic" + extension);
      MersenneTwisterFast random = new MersenneTwisterFast(1);
      GisFiles.write(
          Raster.of(Grid.of(side, side, 30), cell -> random.nextInt(1_000_000) / 1000.0), file);
      var cost = BenchmarkClock.cheapest(() -> GisFiles.read(InputFile.of(file), new Inputs()));
      table.add(
          name,
          Math.round(Files.size(file) / 1e6) + " MB",
          time(cost.seconds()),
          Math.round(cost.peakBytes() / 1e6) + " MB",
          within(cost.seconds(), MAP_TARGET_SECONDS));
      Files.delete(file);
    }
    return table;
  }
}
