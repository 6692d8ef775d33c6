package prowl.models.carnivore;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import prowl.ecology.Litters;
import prowl.ecology.Sex;
import prowl.figure.Facts;
import prowl.life.Cause;
import prowl.life.Individual;
import prowl.movement.Walker;
import sim.engine.SimState;
import sim.engine.Steppable;

/** One animal, and the rules of its own life. */
final class Carnivore extends Individual implements Steppable {
  private final CarnivoreWorld world;
  private final int birthStep;

  /** The month in which she gives birth, in the years that she does. */
  private final int ownMonth;

  /** Its place in tables by sex, which are quicker than asking its sex: see {@link Rates#index}. */
  final int sexIndex;

  Stage stage = Stage.DISPERSER;

  /** Null while it disperses. */
  @Nullable Family family;

  /** Its cell of the map or, with no map, the number of its population. */
  int place;

  /** Null unless it is dispersing over a map. */
  @Nullable Walker walker;

  int monthsWalked;

  /** Its next step, in the {@link Diary}. */
  int bookedStep = Integer.MAX_VALUE;

  /** Whether it has been drawn to die in that step. */
  boolean diesWhenBooked;

  /** Its place in the world's list of the living. */
  int index;

  Carnivore(CarnivoreWorld world, Sex sex, int birthStep, int place) {
    super(world.lives(), sex);
    this.world = world;
    this.birthStep = birthStep;
    this.place = place;
    sexIndex = Rates.index(sex);
    ownMonth = world.anyBirthMonth();
  }

  /** A female's chance of a litter, as a month of the birth season begins. */
  void breed(Family home) {
    LifeHistory.Breeding breeding = world.parameters().breeding();
    if (!breeding.isDue(ageMonths(), ownMonth, world.month)
        || !canRaiseALitter(home)
        || world.random.nextFloat() >= world.ratesAt(place).breedingShare()) {
      return;
    }
    Carnivore mate = world.society().mateOf(this, home);
    world.femalesReady++;
    world.femalesUnmated += mate == null ? 1 : 0;
    if (mate != null && !mate.isSterile() && !isSterile()) {
      int size = Litters.fromProbabilities(breeding.litter(), world.random);
      world.lives().conceive(this, mate);
      world.lives().giveBirth(this, size, () -> bearOne(home));
    }
  }

  /** Her last litter has grown up or died, and she will not die of old age before the next has. */
  private boolean canRaiseALitter(Family home) {
    int ageWhenRaised = ageMonths() + world.parameters().breeding().independentMonths();
    return home.young.isEmpty() && ageWhenRaised <= world.parameters().survival().oldestMonths();
  }

  private Carnivore bearOne(Family home) {
    Sex sex = Sex.draw(world.random, world.parameters().breeding().femaleShare());
    Carnivore newborn = world.add(sex, world.step(), place);
    if (world.parameters().breeding().independentMonths() > 0) {
      home.add(newborn, Stage.YOUNG);
    } else {
      world.society().becomeIndependent(newborn, home);
    }
    return newborn;
  }

  /** One month: it may die, grow up, leave its pack, or look for a home. */
  @Override
  public void step(SimState state) {
    int ageMonths = ageMonths();
    if (ageMonths >= world.oldestMonths) {
      die(Cause.OLD_AGE);
    } else if (diesWhenBooked) {
      die(Cause.BACKGROUND);
    } else if (stage == Stage.RESIDENT) {
      liveQuietlyUntil(world.oldestMonths);
    } else if (stage == Stage.DISPERSER && world.isIdle(this)) {
      liveQuietlyUntil(Math.min(world.oldestMonths, world.settlingAgeMonths[sexIndex]));
    } else if (world.random.nextFloat() >= survivalThisMonth()) {
      die(Cause.BACKGROUND);
    } else {
      world.diary.book(this, world.step() + 1);
      switch (stage) {
        case YOUNG -> growUpAfter(ageMonths + 1);
        case HELPER -> world.society().stayOrLeave(this);
        default -> world.addDisperser(this);
      }
    }
  }

  /**
   * It has nothing to do until this age but survive, so one draw stands for all those months. If
   * its rates change before then, the {@link Diary} has it draw again.
   */
  private void liveQuietlyUntil(int limitMonths) {
    int limit = Math.min(limitMonths, ageMonths() + Diary.PAGES - 1);
    int reached = survival().ageReached(ageMonths(), limit, world.random);
    if (reached == ageMonths()) {
      die(Cause.BACKGROUND);
    } else {
      world.diary.book(this, birthStep + reached);
      diesWhenBooked = reached < limit;
    }
  }

  /**
   * Field estimates of the survival of young already count those that died with their mothers. So
   * the risk that their only carer runs is taken out of their own, or it would be counted twice.
   */
  private double survivalThisMonth() {
    double survival = survival().monthly(ageMonths());
    Carnivore carer = stage == Stage.YOUNG && family != null ? family.onlyAdult() : null;
    if (carer == null) {
      return survival;
    }
    double carers = carer.survival().monthly(carer.ageMonths());
    return survival < carers ? survival / carers : 1;
  }

  private SurvivalCurve survival() {
    return world.ratesAt(place).survival(sexIndex, stage);
  }

  private void growUpAfter(int monthsLived) {
    if (monthsLived >= world.parameters().breeding().independentMonths()) {
      world.society().becomeIndependent(this, Objects.requireNonNull(family));
    }
  }

  /** Leaves its family, if it has one, and becomes a disperser. */
  void leaveHome() {
    if (family != null) {
      family.remove(this);
    }
  }

  /** Puts it somewhere new. If it disperses from there, its walk begins afresh. */
  void moveTo(int newPlace) {
    place = newPlace;
    walker = null;
    monthsWalked = 0;
    world.diary.bringForward(this);
  }

  boolean hasYoungToRaiseAlone() {
    return family != null && family.adults() == 1 && !family.young.isEmpty();
  }

  int ageMonths() {
    return world.step() - birthStep;
  }

  @Override
  public boolean isAdult() {
    return ageMonths() >= world.breedingAgeMonths[sexIndex];
  }

  boolean isOldEnoughToSettle() {
    return ageMonths() >= world.settlingAgeMonths[sexIndex];
  }

  /** Whether one is the other's mother or father. */
  boolean isParentOrChildOf(Carnivore other) {
    return motherId() == other.id()
        || fatherId() == other.id()
        || other.motherId() == id()
        || other.fatherId() == id();
  }

  boolean isSiblingOf(Carnivore other) {
    return (motherId() != UNKNOWN && motherId() == other.motherId())
        || (fatherId() != UNKNOWN && fatherId() == other.fatherId());
  }

  @Override
  public String className() {
    return Stage.CLASSES.get(stage.classOf(sexIndex));
  }

  @Override
  public @Nullable Coordinate position() {
    return world.positionOf(place);
  }

  @Override
  public Facts facts() {
    return super.facts().with("class", className()).with("age_months", ageMonths());
  }
}
