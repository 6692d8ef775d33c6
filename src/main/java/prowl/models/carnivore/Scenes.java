package prowl.models.carnivore;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import prowl.figure.Layer;
import prowl.figure.Mark;
import prowl.figure.Scene;
import prowl.figure.Style;
import prowl.figure.Style.Symbol;
import prowl.landscape.Grid;
import prowl.landscape.Polygons;
import sim.field.grid.IntGrid2D;

/** Pictures of a run, for the Console, the report and the result folder. */
final class Scenes {
  private static final int ORANGE = 0xD55E00;
  private static final int BLUE = 0x0072B2;
  private static final int GREY = 0x555555;
  private static final int[] POPULATION_COLOURS = {
    ORANGE, BLUE, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9
  };

  /** In the order of {@link Stage#CLASSES}. */
  private static final List<Style> ANIMALS =
      List.of(
          Style.point("Resident female", ORANGE, Symbol.CIRCLE, 8),
          Style.point("Resident male", BLUE, Symbol.TRIANGLE, 9),
          Style.point("Dispersing female", ORANGE, Symbol.DIAMOND, 6),
          Style.point("Dispersing male", BLUE, Symbol.DIAMOND, 6),
          Style.point("Helper", 0x009E73, Symbol.SQUARE, 5),
          Style.point("Young", 0x333333, Symbol.CIRCLE, 4));

  /** The angle between one seed of a sunflower and the next, which spreads points evenly. */
  private static final double GOLDEN_ANGLE = 2.399963;

  private Scenes() {}

  static Scene map(OnMap world) {
    Grid grid = world.suitability().grid();
    boolean solitary = world.society() instanceof Solitary;
    List<Layer> layers = new ArrayList<>(List.of(world.suitability().layer()));
    layers.add(
        ranges(
            world,
            world.ranges,
            "home_ranges",
            Style.area(solitary ? "Female's home range" : "Home range", ORANGE, 0.12)));
    if (solitary) {
      layers.add(
          ranges(world, world.maleRanges, "male_ranges", Style.line("Male's home range", BLUE, 1)));
    }
    layers.addAll(world.movement().layers());
    double spacingM = 120 * Math.sqrt(world.parameters().species().homeRangeKm2());
    List<Mark> animals = new ArrayList<>();
    for (Carnivore animal : world.animals()) {
      Coordinate place = world.positionOf(animal.place);
      int rank = animal.family == null ? 0 : animal.family.members().indexOf(animal);
      animals.add(mark(animal, place).drawnAt(around(place, rank, spacingM)));
    }
    layers.add(new Layer.Marks("animals", legend(world), animals));
    return Scene.map(
        "Home ranges", world.suitability().caption(), grid.extent(), grid.crs(), layers);
  }

  private static Layer ranges(OnMap world, HomeRanges layer, String name, Style style) {
    Grid grid = layer.grid();
    List<Family> families = world.families.all();
    IntGrid2D holders = new IntGrid2D(grid.columns(), grid.rows(), -1);
    for (int i = 0; i < families.size(); i++) {
      HomeRange range = families.get(i).range;
      for (int cell : range != null && range.layer == layer ? range.cells : new int[0]) {
        holders.field[grid.column(cell)][grid.row(cell)] = i;
      }
    }
    List<Mark> marks = new ArrayList<>();
    Polygons.trace(grid, holders, -1)
        .forEach((i, outline) -> marks.add(new Mark(outline, style, families.get(i))));
    return new Layer.Marks(name, List.of(style), marks);
  }

  /** The populations in a ring. Each is a disc of its animals, inside a circle for its capacity. */
  static Scene populations(WithoutMap world) {
    List<Places.Population> tables = world.parameters().population();
    int count = Math.max(1, tables.size());
    double ring = count == 1 ? 0 : 1.3 / Math.sin(Math.PI / count);
    List<Coordinate> centres = new ArrayList<>();
    int[] sizes = new int[count];
    world.animals().forEach(animal -> sizes[animal.place]++);
    double most = 1;
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * i / count;
      centres.add(new Coordinate(-ring * Math.cos(angle), ring * Math.sin(angle)));
      most =
          Math.max(
              most,
              Double.isFinite(world.capacity(i))
                  ? Math.max(sizes[i], 1.5 * world.capacity(i))
                  : sizes[i]);
    }
    double spacing = 1 / Math.sqrt(most);
    List<Mark> circles = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double room = Double.isFinite(world.capacity(i)) ? world.capacity(i) : most;
      Style style =
          Style.area(
              tables.isEmpty() ? "The population" : tables.get(i).name(),
              POPULATION_COLOURS[i % POPULATION_COLOURS.length],
              0.1);
      circles.add(
          new Mark(
              Polygons.FACTORY
                  .createPoint(centres.get(i))
                  .buffer(spacing * Math.sqrt(Math.max(room, 0.25)), 16),
              style));
    }
    Style link = Style.line("Link", GREY, 1);
    List<Mark> links = new ArrayList<>();
    for (Places.Link one : world.parameters().link()) {
      Coordinate[] ends = {
        centres.get(world.indexOf(one.from())), centres.get(world.indexOf(one.to()))
      };
      links.add(new Mark(Polygons.FACTORY.createLineString(ends), link));
    }
    int[] drawn = new int[count];
    List<Mark> animals = new ArrayList<>();
    for (Carnivore animal : world.animals()) {
      animals.add(mark(animal, around(centres.get(animal.place), drawn[animal.place]++, spacing)));
    }
    Envelope extent = new Envelope();
    centres.forEach(extent::expandToInclude);
    extent.expandBy(1.1);
    return Scene.diagram(
        count == 1 ? "The population" : "The populations",
        "This is a diagram, not a map. A circle is full when its population is at its capacity, if it has one.",
        extent,
        List.of(
            new Layer.Marks("links", links.isEmpty() ? List.of() : List.of(link), links),
            new Layer.Marks("populations", circles.stream().map(Mark::style).toList(), circles),
            new Layer.Marks("animals", legend(world), animals)));
  }

  private static List<Style> legend(CarnivoreWorld world) {
    boolean helpers = world.society() instanceof Packs packs && packs.hasHelpers();
    return ANIMALS.stream().filter(style -> helpers || !style.label().equals("Helper")).toList();
  }

  private static Mark mark(Carnivore animal, Coordinate place) {
    return Mark.at(place, ANIMALS.get(animal.stage.classOf(animal.sexIndex)), animal);
  }

  /** The place of one of several points that are spread evenly around a centre. */
  private static Coordinate around(Coordinate centre, int rank, double spacing) {
    double distance = spacing * Math.sqrt(rank);
    return new Coordinate(
        centre.x + distance * StrictMath.cos(rank * GOLDEN_ANGLE),
        centre.y + distance * StrictMath.sin(rank * GOLDEN_ANGLE));
  }
}
