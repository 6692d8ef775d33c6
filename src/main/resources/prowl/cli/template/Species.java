package species.PACKAGE;

import java.util.List;
import prowl.engine.Measure;
import prowl.engine.Model;
import prowl.engine.Run;
import prowl.engine.TimeChart;

/** Introduces the model to Prowl, which finds this class through META-INF/services. */
public final class Species implements Model<Parameters, Population> {
  @Override
  public String id() {
    return "{{id}}";
  }

  @Override
  public String title() {
    return "{{name}}: territories on a prey map (illustrative)";
  }

  @Override
  public String citation() {
    return "Unpublished. Every value is illustrative.";
  }

  @Override
  public Class<Parameters> parameterType() {
    return Parameters.class;
  }

  @Override
  public Population create(Run<Parameters> run) {
    return new Population(run);
  }

  @Override
  public List<Measure<Population>> measures() {
    return Outputs.measures();
  }

  @Override
  public List<TimeChart> charts() {
    return Outputs.charts();
  }
}
