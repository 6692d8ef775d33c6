package prowl.models.felidviability;

import prowl.console.ModelWithUI;
import prowl.engine.FrontEnd;

/** {@link FelidViability} in MASON's Console. */
public final class FelidViabilityWithUI extends ModelWithUI {
  public FelidViabilityWithUI() {
    super(new FelidModel());
  }

  public static void main(String[] arguments) {
    FrontEnd.gui("felid-viability", arguments);
  }
}
