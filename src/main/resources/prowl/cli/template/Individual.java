package species.PACKAGE;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import prowl.ecology.Dispersal;
import prowl.ecology.Litters;
import prowl.ecology.Sex;
import prowl.ecology.Survival;
import prowl.ecology.Territory;
import prowl.figure.Described;
import prowl.figure.Facts;
import prowl.scenario.Animal;
import sim.engine.SimState;
import sim.engine.Steppable;

/** One animal, and the rules of its life. Start here to change the biology. */
final class Individual implements Animal, Steppable, Described {
  private final Population world;
  private final List<Individual> litter = new ArrayList<>();
  private boolean alive = true;
  final Sex sex;
  int ageMonths;
  int cell; // where it was born, has wandered to, or first settled
  Territory<Individual> territory; // null unless it is a resident
  boolean sterile;

  Individual(Population world, Sex sex, int ageMonths, int cell) {
    this.world = world;
    this.sex = sex;
    this.ageMonths = ageMonths;
    this.cell = cell;
  }

  /** One month. Events can change the parameters, so they are read afresh each time. */
  @Override
  public void step(SimState state) {
    Parameters p = world.parameters();
    double survival = Survival.perStep(p.survival().of(stage()), world.stepsPerYear());
    if (world.random.nextDouble() >= survival || ++ageMonths >= p.ages().oldestMonths()) {
      die();
    } else if (stage() != Stage.YOUNG) {
      holdGround(p.territory());
      if (territory == null) {
        wander();
      } else if (sex == Sex.FEMALE && world.month() == p.breeding().month()) {
        breed(p.breeding());
      }
    }
  }

  /** Claims free ground and widens it until it has prey enough, or else gives it up. */
  void holdGround(Parameters.Ground needs) {
    if (territory == null && world.territories(sex).isFree(cell)) {
      territory = world.territories(sex).claim(this, cell);
    }
    if (territory != null) {
      territory.spread(needs.largestKm2(sex), needs.preyKg(sex), world.random);
      if (territory.preyKg() < needs.preyKg(sex) || territory.areaKm2() > needs.largestKm2(sex)) {
        giveUpTerritory();
      }
    }
  }

  /** Moves to any habitat within a month's reach. */
  private void wander() {
    var land = world.landscape();
    cell = Dispersal.anySite(land.grid(), cell, world.reach, land::isHabitat, world.random);
  }

  private void breed(Parameters.Breeding breeding) {
    if (isFertile() && hasMate() && world.random.nextDouble() < breeding.chance()) {
      litter.clear();
      int size = Litters.fromProbabilities(breeding.litterSizes(), world.random);
      for (int i = 0; i < size; i++) {
        litter.add(world.add(Sex.draw(world.random), 0, cell));
      }
    }
  }

  /** Whether the territory of a fertile male overlaps hers. */
  private boolean hasMate() {
    for (int own : territory.cells()) {
      Territory<Individual> his = world.territories(Sex.MALE).at(own);
      if (his != null && his.holder().isFertile()) {
        return true;
      }
    }
    return false;
  }

  private boolean isFertile() {
    return !sterile && ageMonths >= world.parameters().ages().breedingMonths();
  }

  /** Any death, an event's too, frees the territory and kills the young that still depend on it. */
  void die() {
    alive = false;
    giveUpTerritory();
    litter.stream().filter(young -> young.stage() == Stage.YOUNG).forEach(Individual::die);
  }

  private void giveUpTerritory() {
    if (territory != null) {
      territory.release();
      territory = null;
    }
  }

  Stage stage() {
    boolean young = ageMonths < world.parameters().ages().independentMonths();
    return young ? Stage.YOUNG : Stage.of(sex, territory != null);
  }

  @Override
  public boolean isAlive() {
    return alive;
  }

  @Override
  public String className() {
    return stage().className();
  }

  @Override
  public Coordinate position() {
    return territory == null ? world.landscape().grid().centre(cell) : territory.centre();
  }

  /** What the Console's inspector shows, and the attributes in the result folder's maps. */
  @Override
  public Facts facts() {
    return new Facts()
        .with("class", className())
        .with("age_months", ageMonths)
        .with("territory_km2", territory == null ? 0 : territory.areaKm2());
  }
}
