package prowl.testing;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import prowl.engine.Roster;
import prowl.engine.Run;
import prowl.engine.Simulation;
import prowl.figure.Described;
import prowl.figure.Facts;
import prowl.figure.Layer;
import prowl.figure.Mark;
import prowl.figure.Scene;
import prowl.figure.Style;
import prowl.landscape.Crs;
import prowl.landscape.Grid;
import prowl.landscape.Raster;
import prowl.landscape.Region;
import prowl.scenario.Animal;
import prowl.scenario.Releasable;
import prowl.scenario.ReplaceableHabitat;
import prowl.scenario.ScalableHabitat;
import prowl.scenario.Sterilisable;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.TextFiles;
import sim.engine.SimState;
import sim.engine.Steppable;

/** A run of {@link ToyModel}: animals that stand still, breed and die. */
public final class Toy extends Simulation<ToyModel.Parameters>
    implements Sterilisable<Toy.Beast>, Releasable, ScalableHabitat, ReplaceableHabitat<Double> {
  private static final long serialVersionUID = 1;
  private static final Grid GRID = new Grid(10, 10, 200_000, 3_050_000, 100, 100, Crs.epsg(32645));
  private static final Raster GROUND = Raster.of(GRID, cell -> cell % 10);
  private static final Style BEAST = Style.point("Beast", 0xD55E00, Style.Symbol.CIRCLE, 6);

  private final Roster<Beast> beasts = new Roster<>();
  private double preyKg = 100;
  private int births;

  public static final class Beast implements Animal, Steppable, Described {
    private static final long serialVersionUID = 1;
    private final boolean female;
    private final Coordinate position;
    private boolean alive = true;
    private boolean sterile;

    Beast(boolean female, Coordinate position) {
      this.female = female;
      this.position = position;
    }

    @Override
    public void step(SimState state) {
      Toy toy = (Toy) state;
      ToyModel.Rates rates = toy.parameters().rates();
      if (female && !sterile && toy.random.nextDouble() < rates.birth() / toy.stepsPerYear()) {
        toy.add(toy.random.nextBoolean());
        toy.births++;
      }
      alive = toy.random.nextDouble() < StrictMath.pow(rates.survival(), 1.0 / toy.stepsPerYear());
    }

    @Override
    public boolean isAlive() {
      return alive;
    }

    @Override
    public String className() {
      return female ? "females" : "males";
    }

    @Override
    public Coordinate position() {
      return position;
    }

    @Override
    public Facts facts() {
      return new Facts().with("class", className()).with("sterile", sterile);
    }
  }

  Toy(Run<ToyModel.Parameters> run) {
    super(run);
    if (parameters().map().isFile()) {
      inputs().uses(parameters().map().path());
    }
  }

  @Override
  protected void populate() {
    BadInput.unless(parameters().founders() <= 100_000, "there is no room for so many founders");
    for (int i = 0; i < parameters().founders(); i++) {
      add(i % 2 == 0);
    }
  }

  @Override
  protected void advance() {
    if (parameters().failEvery() > 0 && seed() % parameters().failEvery() == 0) {
      throw new IllegalStateException("the toy broke");
    }
    births = 0;
    beasts.stepInRandomOrder(this);
  }

  private void add(boolean female) {
    beasts.add(new Beast(female, GRID.centre(random.nextInt(GRID.cells()))));
  }

  @Override
  public int stepsPerYear() {
    return parameters().stepsPerYear();
  }

  @Override
  public int plannedSteps() {
    return parameters().years() * stepsPerYear();
  }

  @Override
  public int burnInSteps() {
    return parameters().burnIn();
  }

  @Override
  public long population() {
    return beasts.size();
  }

  @Override
  protected boolean isOver() {
    return parameters().stopWhenExtinct() && population() == 0;
  }

  @Override
  public Scene scene() {
    List<Mark> marks = beasts.stream().map(beast -> Mark.at(beast.position, BEAST, beast)).toList();
    Envelope extent = GRID.extent();
    return Scene.map(
        "Beasts",
        "A synthetic map.",
        extent,
        GRID.crs(),
        List.of(
            new Layer.Quantities("ground", "kg", GROUND, 0xFFFFE5, 0x238443),
            new Layer.Marks("beasts", List.of(BEAST), marks)));
  }

  double females() {
    return beasts.count(beast -> beast.female);
  }

  double births() {
    return births;
  }

  double preyKg() {
    return preyKg;
  }

  @Override
  public List<String> classes() {
    return List.of("females", "males");
  }

  @Override
  public Iterable<Beast> animals() {
    return beasts;
  }

  @Override
  public void remove(Beast beast) {
    beast.alive = false;
  }

  @Override
  public boolean isSterile(Beast beast) {
    return beast.sterile;
  }

  @Override
  public void sterilise(Beast beast) {
    beast.sterile = true;
  }

  @Override
  public List<String> releasableClasses() {
    return classes();
  }

  @Override
  public boolean release(String className, Region area) {
    add(className.equals("females"));
    return true;
  }

  @Override
  public void scaleHabitat(double factor, Region area) {
    preyKg *= factor;
  }

  /** The layer is a file that holds one number. */
  @Override
  public Double readHabitat(InputFile file) {
    return Double.valueOf(TextFiles.read(file.path()).strip());
  }

  @Override
  public void replaceHabitat(Double layer, double share, Region area) {
    preyKg += share * (layer - preyKg);
  }
}
