package prowl.models.felidviability;

import java.util.List;
import prowl.engine.Setup;
import prowl.figure.Series;

/** A named set of parameters, to be drawn on the paper's figures. */
record Species(String name, FelidParameters parameters) {
  /** Tiger, leopard and cougar, in that order. */
  static List<Species> ofThePaper(FelidModel model) {
    return List.of(
        preset(model, "Tiger", "tiger"),
        preset(model, "Leopard", "leopard"),
        preset(model, "Cougar", "cougar"));
  }

  private static Species preset(FelidModel model, String name, String preset) {
    return new Species(name, Setup.load(model, preset, List.of()).parameters());
  }

  /** Its name, to stand within a sentence. */
  String inText() {
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  Series at(double x, double y) {
    return Series.of(name, Series.Kind.POINTS, new double[] {x}, new double[] {y});
  }
}
