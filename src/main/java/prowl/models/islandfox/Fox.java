package prowl.models.islandfox;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import prowl.ecology.Litters;
import prowl.ecology.Sex;
import prowl.figure.Described;
import prowl.figure.Facts;
import prowl.landscape.Grid;
import prowl.scenario.Animal;
import sim.engine.SimState;
import sim.engine.Steppable;

/** An island fox: a pup, a single adult, or one of a pair with a territory. */
final class Fox implements Animal, Steppable, Described {
  private static final long serialVersionUID = 1;
  private static final int NOT_PREGNANT = Integer.MIN_VALUE;

  private final IslandFox world;
  private final long id;
  private final Sex sex;
  private final int bornAtWeek;

  /** Where its mass lies between the least and the greatest of its sex, from 0 to 1. */
  private final double build;

  private int cell;
  private int column;
  private int row;
  private boolean alive = true;
  private boolean adult;
  private boolean sterile;
  private int conceivedAtWeek = NOT_PREGNANT;
  private @Nullable Fox mate;
  private @Nullable Territory territory;

  // Kept by Foxes and by Singles, so that they need not search for a fox to take it out.
  int placeAmongAll;
  int placeAmongSingles;

  Fox(IslandFox world, long id, Sex sex, int ageWeeks, int cell) {
    this.world = world;
    this.id = id;
    this.sex = sex;
    bornAtWeek = world.foxes().weeksAged() - ageWeeks;
    build = world.random.nextDouble();
    adult = ageWeeks > biology().maturityWeeks();
    standOn(cell);
  }

  @Override
  public void step(SimState state) {
    switch (world.submodel()) {
      case DISPERSE -> disperse();
      case CONCEIVE -> conceive();
      case GIVE_BIRTH -> giveBirthIfDue();
      case AGE -> matureIfDue();
      default -> {}
    }
  }

  /** DISPERSE: court a single adult nearby, or roam. */
  private void disperse() {
    if (!isSingle()) {
      return;
    }
    Fox suitor = whereabouts().randomSuitor(this, world.random);
    if (suitor == null) {
      moveTo(whereabouts().randomCellToRoamTo(this, world.random));
    } else if (sex == Sex.MALE) {
      seekTerritoryFor(suitor);
    } else {
      suitor.seekTerritoryFor(this);
    }
  }

  /** MAKE-FOX-TERRITORY: the two pair only if he finds room. If not, he tries elsewhere. */
  private void seekTerritoryFor(Fox female) {
    Territory found = world.territories().seek(column, row, world.random);
    if (found != null && world.territories().claim(found)) {
      settle(female, found);
      female.settle(this, found);
    } else {
      moveTo(world.island().randomLandCell(world.random));
    }
  }

  /** BREED-FOXES. */
  private void conceive() {
    if (sex == Sex.FEMALE
        && mate != null
        && !isPregnant()
        && !sterile
        && !mate.sterile
        && world.random.nextDouble() < biology().conceptionProbability()) {
      conceivedAtWeek = world.foxes().weeksAged();
      world.foxes().expect(this);
    }
  }

  /** BIRTH: a widow still bears her litter. */
  private void giveBirthIfDue() {
    if (isPregnant() && world.foxes().weeksAged() - conceivedAtWeek >= biology().gestationWeeks()) {
      conceivedAtWeek = NOT_PREGNANT;
      int pups = Litters.fromProbabilities(biology().litterProbabilities(), world.random);
      for (int i = 0; i < pups; i++) {
        world.foxes().add(Sex.draw(world.random), 0, cell);
      }
    }
  }

  private void matureIfDue() {
    if (isPup() && ageWeeks() > biology().maturityWeeks()) {
      whereabouts().leave(this);
      adult = true;
      whereabouts().enter(this);
    }
  }

  /** DEATH, of any cause: the territory falls free, and the mate is single again. Pups live on. */
  void die() {
    if (territory != null) {
      world.territories().free(territory);
      separate();
    }
    world.foxes().remove(this);
    alive = false;
    conceivedAtWeek = NOT_PREGNANT;
  }

  /** Both partners become single where they stand. */
  void separate() {
    if (mate != null) {
      mate.settle(null, null);
      settle(null, null);
    }
  }

  /** It keeps its mate and territory. A litter that is under way is lost. */
  void sterilise() {
    sterile = true;
    conceivedAtWeek = NOT_PREGNANT;
  }

  private void settle(@Nullable Fox partner, @Nullable Territory home) {
    whereabouts().leave(this);
    mate = partner;
    territory = home;
    standOn(home == null ? cell : home.centre());
    world.foxes().moved(this);
    whereabouts().enter(this);
  }

  private void moveTo(int destination) {
    whereabouts().leave(this);
    standOn(destination);
    world.foxes().moved(this);
    whereabouts().enter(this);
  }

  private void standOn(int destination) {
    Grid grid = world.island().grid();
    cell = destination;
    column = grid.column(cell);
    row = grid.row(cell);
  }

  private Whereabouts whereabouts() {
    return world.foxes().whereabouts();
  }

  private FoxBiology biology() {
    return world.parameters().fox();
  }

  long id() {
    return id;
  }

  Sex sex() {
    return sex;
  }

  int cell() {
    return cell;
  }

  int column() {
    return column;
  }

  int row() {
    return row;
  }

  int ageWeeks() {
    return world.foxes().weeksAged() - bornAtWeek;
  }

  double massKg() {
    return Spans.between(
        sex == Sex.FEMALE ? biology().femaleMassKg() : biology().maleMassKg(), build);
  }

  @Nullable Territory territory() {
    return territory;
  }

  boolean isPup() {
    return alive && !adult;
  }

  boolean isSingle() {
    return adult && mate == null;
  }

  boolean isPregnant() {
    return conceivedAtWeek != NOT_PREGNANT;
  }

  boolean isSterile() {
    return sterile;
  }

  @Override
  public boolean isAlive() {
    return alive;
  }

  @Override
  public String className() {
    if (!adult) {
      return "pups";
    } else if (mate == null) {
      return sex == Sex.FEMALE ? "single_females" : "single_males";
    }
    return sex == Sex.FEMALE ? "breeding_females" : "breeding_males";
  }

  @Override
  public Coordinate position() {
    return world.island().grid().centre(cell);
  }

  @Override
  public Facts facts() {
    Facts facts =
        new Facts()
            .with("id", id)
            .with("class", alive ? className() : "dead")
            .with("sex", sex == Sex.FEMALE ? "female" : "male")
            .with("age_weeks", ageWeeks())
            .with("mass_kg", massKg())
            .with("pregnant", isPregnant())
            .with("sterile", sterile);
    if (mate != null && territory != null) {
      facts.with("mate", mate.id);
      facts.with("territory_km2", territory.cells() * world.island().grid().cellAreaKm2());
    }
    return facts;
  }
}
