package prowl.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Serializable;
import java.util.List;
import org.junit.jupiter.api.Test;
import prowl.figure.Scene;
import prowl.parameters.Parameter;
import prowl.support.BadInput;
import prowl.support.Inputs;
import prowl.testing.Events;

/** A model with a key that may be left with no value. */
class UnsetKeyTest {
  record Keys(@Parameter(value = "", help = "Animals, if any are known") Integer count)
      implements Serializable {}

  static final class Counted extends Simulation<Keys> {
    private static final long serialVersionUID = 1;

    Counted(Run<Keys> run) {
      super(run);
    }

    @Override
    protected void populate() {}

    @Override
    protected void advance() {}

    @Override
    public int stepsPerYear() {
      return 1;
    }

    @Override
    public int plannedSteps() {
      return 2;
    }

    @Override
    public long population() {
      return parameters().count();
    }

    @Override
    public Scene scene() {
      throw new UnsupportedOperationException();
    }
  }

  record CountedModel(
      String id,
      String title,
      String citation,
      Class<Keys> parameterType,
      List<Measure<Counted>> measures)
      implements Model<Keys, Counted> {
    @Override
    public Counted create(Run<Keys> run) {
      return new Counted(run);
    }
  }

  @Test
  void anEventCanChangeItOnlyIfItHasAValue() {
    Setup<Keys> setup =
        Events.added(
            Setup.of(new CountedModel("counted", "", "", Keys.class, List.of())),
            "kind=set; year=1; key=count; value=7");
    assertThatThrownBy(() -> setup.check(new Inputs()))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("count has no value to change");
    assertThat(setup.with("count=3").run(new Inputs(), 1).value("population")).isEqualTo(7);
  }
}
