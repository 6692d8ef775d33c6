package prowl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.locationtech.jts.geom.Envelope;
import prowl.engine.Measure;
import prowl.engine.Model;
import prowl.engine.Models;
import prowl.engine.Run;
import prowl.engine.Simulation;
import prowl.figure.Scene;
import prowl.parameters.Parameter;

/** A plugin's model that writes down each run that it finishes, and can hold one back. */
public final class ProbeModel implements Model<ProbeModel.Parameters, ProbeModel.Probe> {
  public record Parameters(
      @Parameter(value = "", help = "A folder for the file 'finished'") String desk,
      @Parameter(value = "0", help = "This seed waits for the file 'go' on the desk") long hold,
      @Parameter(value = "5", help = "Run length") int years)
      implements Serializable {}

  public static final class Probe extends Simulation<Parameters> {
    private static final long serialVersionUID = 1;
    private double weight;

    Probe(Run<Parameters> run) {
      super(run);
    }

    @Override
    protected void populate() {
      if (seed() == parameters().hold()) {
        Models.find("probe"); // A worker thread sees the plugin too.
      }
    }

    @Override
    protected void advance() {
      weight += random.nextDouble();
      if (parameters().desk().isEmpty() || step() < plannedSteps()) {
        return;
      }
      Path desk = Path.of(parameters().desk());
      while (seed() == parameters().hold() && !Files.exists(desk.resolve("go"))) {
        LockSupport.parkNanos(5_000_000);
      }
      try {
        Files.writeString(desk.resolve("finished"), seed() + "\n", CREATE, APPEND);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public int stepsPerYear() {
      return 1;
    }

    @Override
    public int plannedSteps() {
      return parameters().years();
    }

    @Override
    public long population() {
      return 1;
    }

    @Override
    public Scene scene() {
      return Scene.diagram("Probe", "", new Envelope(0, 1, 0, 1), List.of());
    }
  }

  /** Packs this model as a plugin. */
  static Path jar(Path folder) throws IOException {
    Path jar = folder.resolve("probe.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/prowl.engine.Model"));
      out.write(ProbeModel.class.getName().getBytes(UTF_8));
      for (Class<?> type : List.of(ProbeModel.class, Parameters.class, Probe.class)) {
        String name = type.getName().replace('.', '/') + ".class";
        out.putNextEntry(new JarEntry(name));
        try (var in = type.getClassLoader().getResourceAsStream(name)) {
          in.transferTo(out);
        }
      }
    }
    return jar;
  }

  @Override
  public String id() {
    return "probe";
  }

  @Override
  public String title() {
    return "A probe of the batch runner";
  }

  @Override
  public String citation() {
    return "None";
  }

  @Override
  public Class<Parameters> parameterType() {
    return Parameters.class;
  }

  @Override
  public Probe create(Run<Parameters> run) {
    return new Probe(run);
  }

  @Override
  public List<Measure<Probe>> measures() {
    return List.of(Measure.last("weight", "kg", "A sum of random numbers", probe -> probe.weight));
  }
}
