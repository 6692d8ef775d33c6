package prowl.models.tigerterritory;

import prowl.console.ModelWithUI;
import prowl.engine.FrontEnd;

/** {@link TigerTerritory} in MASON's Console. */
public final class TigerTerritoryWithUI extends ModelWithUI {
  public TigerTerritoryWithUI() {
    super(new TigerModel());
  }

  public static void main(String[] arguments) {
    FrontEnd.gui("tiger-territory", arguments);
  }
}
