package species.PACKAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import prowl.ecology.Sex;
import prowl.engine.Measure;
import prowl.engine.TimeChart;
import prowl.figure.Layer;
import prowl.figure.Mark;
import prowl.figure.Scene;
import prowl.figure.Style;
import prowl.figure.Style.Symbol;

/** What a run shows. Nothing here may change the run or draw a random number. */
final class Outputs {
  private static final int ORANGE = 0xD55E00;
  private static final int BLUE = 0x0072B2;

  private Outputs() {}

  /** Columns of the results. Prowl adds the population, its risks and the counts of events. */
  static List<Measure<Population>> measures() {
    List<Measure<Population>> measures = new ArrayList<>();
    for (Stage stage : Stage.values()) {
      String help = "Living " + stage.className().replace('_', ' ');
      measures.add(Measure.last(stage.className(), "animals", help, w -> in(w, stage).count()));
    }
    measures.add(Measure.last("female_territory_km2", "km2", "Mean area", Outputs::femaleKm2));
    return measures;
  }

  /** NaN, a missing value, if no female is resident. */
  private static double femaleKm2(Population world) {
    var areas = in(world, Stage.RESIDENT_FEMALES).mapToDouble(she -> she.territory.areaKm2());
    return areas.average().orElse(Double.NaN);
  }

  private static Stream<Individual> in(Population world, Stage stage) {
    return world.animals().stream().filter(animal -> animal.stage() == stage);
  }

  static List<TimeChart> charts() {
    return List.of(
        new TimeChart("Population", "animals", List.of("population")),
        new TimeChart("Animals by class", "animals", Stage.classNames()));
  }

  /** The map in the Console, in the report and in the result folder. */
  static Scene map(Population world) {
    Style females = Style.area("Female territory", ORANGE, 0.12);
    Style males = Style.line("Male territory", BLUE, 1);
    List<Style> legend = Stream.of(Stage.values()).map(Outputs::style).toList();
    List<Mark> animals =
        world.animals().stream().map(a -> Mark.at(a.position(), style(a.stage()), a)).toList();
    return world
        .landscape()
        .scene(
            "Territories",
            world.territories(Sex.FEMALE).layer("female_territories", females),
            world.territories(Sex.MALE).layer("male_territories", males),
            new Layer.Marks("animals", legend, animals));
  }

  private static Style style(Stage stage) {
    return switch (stage) {
      case RESIDENT_FEMALES -> Style.point("Resident female", ORANGE, Symbol.CIRCLE, 9);
      case RESIDENT_MALES -> Style.point("Resident male", BLUE, Symbol.TRIANGLE, 11);
      case DISPERSING_FEMALES -> Style.point("Dispersing female", ORANGE, Symbol.DIAMOND, 6);
      case DISPERSING_MALES -> Style.point("Dispersing male", BLUE, Symbol.DIAMOND, 6);
      case YOUNG -> Style.point("Young, at their den", 0x333333, Symbol.CIRCLE, 4);
    };
  }
}
