package prowl.models.tigerconflict;

import prowl.console.ModelWithUI;
import prowl.engine.FrontEnd;

/** {@link TigerConflict} in MASON's Console. */
public final class TigerConflictWithUI extends ModelWithUI {
  public TigerConflictWithUI() {
    super(new TigerConflictModel());
  }

  public static void main(String[] arguments) {
    FrontEnd.gui(TigerConflictModel.ID, arguments);
  }
}
