package prowl.models.coyotepacks;

import prowl.console.ModelWithUI;
import prowl.engine.FrontEnd;

/** {@link CoyotePacks} in MASON's Console. */
public final class CoyotePacksWithUI extends ModelWithUI {
  public CoyotePacksWithUI() {
    super(new CoyoteModel());
  }

  public static void main(String[] arguments) {
    FrontEnd.gui("coyote-packs", arguments);
  }
}
