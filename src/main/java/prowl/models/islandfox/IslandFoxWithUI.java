package prowl.models.islandfox;

import prowl.console.ModelWithUI;
import prowl.engine.FrontEnd;

/** {@link IslandFox} in MASON's Console. */
public final class IslandFoxWithUI extends ModelWithUI {
  public IslandFoxWithUI() {
    super(new IslandFoxModel());
  }

  public static void main(String[] arguments) {
    FrontEnd.gui("island-fox", arguments);
  }
}
