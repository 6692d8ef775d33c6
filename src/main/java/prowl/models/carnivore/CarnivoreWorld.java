package prowl.models.carnivore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import prowl.ecology.Sex;
import prowl.ecology.Survival;
import prowl.engine.FrontEnd;
import prowl.engine.Run;
import prowl.engine.Simulation;
import prowl.landscape.Region;
import prowl.life.Cause;
import prowl.life.KnownAnimal;
import prowl.life.Population;
import prowl.scenario.Releasable;
import prowl.scenario.ScalableHabitat;
import prowl.support.BadInput;

/**
 * One run, in steps of a month from January. {@link OnMap} and {@link WithoutMap} add all that
 * depends on where animals are.
 */
public abstract class CarnivoreWorld extends Simulation<CarnivoreParameters>
    implements Population<Carnivore>, Releasable, ScalableHabitat {
  /** A run stops with advice when it has more animals than this. */
  static final int MOST_ANIMALS = 1_000_000;

  /** The place of an animal for which there is none. */
  static final int NOWHERE = -1;

  /** The living. Use {@link #animals()} for a pass in which any may die. */
  final List<Carnivore> animals = new ArrayList<>();

  final Families families = new Families();

  private final List<Integer> birthMonths;
  private final boolean[] isBirthMonth = new boolean[13];
  private final int firstBirthMonth;
  private final Society society;
  private final Rates[] rates;
  private transient @Nullable Census census;

  /** Those that have lived through this month with no home. */
  private final List<Carnivore> dispersers = new ArrayList<>();

  final Diary diary = new Diary();
  final double impliedGrowthRate;
  final double impliedGenerationYears;
  final int[] breedingAgeMonths = new int[2];
  final int[] settlingAgeMonths = new int[2];
  final int oldestMonths;
  double monthlyLeavingShare;

  /** The month under way, from 1 for January. */
  int month;

  /** How often a female was ready to breed, and how often she then had no mate. */
  long femalesReady;

  long femalesUnmated;

  /** Runs the model under MASON's {@code doLoop}. */
  public static void main(String[] arguments) {
    FrontEnd.loop("carnivore", arguments);
  }

  /** Each of so many places has good and bad years of its own. */
  CarnivoreWorld(Run<CarnivoreParameters> run, int places) {
    super(run);
    CarnivoreParameters keys = run.parameters();
    LifeTable table = Advice.checkedTable(keys, run.inputs());
    impliedGrowthRate = table.growthRate();
    impliedGenerationYears = table.generationYears();
    birthMonths = keys.breeding().birthMonths();
    birthMonths.forEach(month -> isBirthMonth[month] = true);
    firstBirthMonth = keys.breeding().firstBirthMonth();
    oldestMonths = keys.survival().oldestMonths();
    CarnivoreParameters.Kind kind = keys.species().society();
    society =
        kind == CarnivoreParameters.Kind.SOLITARY
            ? new Solitary(this)
            : new Packs(this, kind == CarnivoreParameters.Kind.PACKS);
    rates = new Rates[places];
    Arrays.setAll(rates, place -> new Rates());
  }

  @Override
  protected final void populate() {
    parametersChanged();
    drawYear();
    Founders founders = new Founders(this, Advice.checkedTable(parameters(), inputs()));
    knownFounders().ifPresentOrElse(founders::addKnown, () -> placeFounders(founders));
  }

  @Override
  protected final void advance() {
    month = monthOf(step());
    if (month == firstBirthMonth) {
      drawYear();
    }
    if (isBirthMonth[month]) {
      giveBirth();
    }
    diary.stepThoseDue(this);
    disperse();
    if (society instanceof Packs) {
      families.all().forEach(society::endMonth);
    }
    endMonth();
    if (month == 12) {
      endYear();
    }
  }

  /** The year of good or bad luck begins with the season of births. */
  private void drawYear() {
    if (parameters().variation().isOn()) {
      Rates.drawYear(rates, parameters(), random);
      animals.forEach(diary::bringForward);
    }
  }

  private void giveBirth() {
    beforeBirths();
    for (Family family : families.breeding) {
      if (family.female != null) {
        family.female.breed(family);
      }
    }
  }

  /** In a random order, but females first, since males settle where females have. */
  final void disperse() {
    if (dispersers.isEmpty()) {
      return;
    }
    beforeDispersal();
    for (int i = dispersers.size() - 1; i > 0; i--) {
      Collections.swap(dispersers, i, random.nextInt(i + 1));
    }
    disperse(Sex.FEMALE);
    disperse(Sex.MALE);
    dispersers.clear();
  }

  private void disperse(Sex sex) {
    for (Carnivore animal : dispersers) {
      if (animal.sex() == sex && animal.isAlive()) {
        lookForHome(animal);
      }
    }
  }

  /** It will look for a home later in this month. */
  final void addDisperser(Carnivore animal) {
    if (!isIdle(animal)) {
      dispersers.add(animal);
    }
  }

  /** Adds an animal as a disperser. The caller reports it to the life log. */
  final Carnivore add(Sex sex, int birthStep, int place) {
    BadInput.unless(
        animals.size() < MOST_ANIMALS,
        "the population has passed a million animals. Give it a capacity, or shorten the run with"
            + " years. If it should not grow so fast, check the survival and breeding keys.");
    Carnivore animal = new Carnivore(this, sex, birthStep, place);
    animal.index = animals.size();
    animals.add(animal);
    diary.bringForward(animal);
    return animal;
  }

  /** Makes a new home for a disperser where it stands, if there is room. */
  final boolean foundFamily(Carnivore founder) {
    Family family = newHome(founder);
    if (family != null) {
      families.add(family, livesApart(founder));
      takeHome(founder, family);
    }
    return family != null;
  }

  /** Whether its home is its own, and lies over those of females. */
  final boolean livesApart(Carnivore animal) {
    return society instanceof Solitary && !animal.isFemale();
  }

  final void takeHome(Carnivore animal, Family family) {
    family.add(animal, Stage.RESIDENT);
    lives().settled(animal);
  }

  @Override
  public final void afterDeath(Carnivore animal, Cause cause) {
    Carnivore last = animals.remove(animals.size() - 1);
    if (last != animal) {
      last.index = animal.index;
      animals.set(last.index, last);
    }
    animal.leaveHome();
  }

  /** The last of its animals has gone, or is about to. */
  final void endFamily(Family family) {
    families.remove(family);
    vacate(family);
  }

  /** The month of a step, which may be before the run began. */
  static int monthOf(int step) {
    return Math.floorMod(step - 1, 12) + 1;
  }

  final int anyBirthMonth() {
    return birthMonths.get(birthMonths.size() == 1 ? 0 : random.nextInt(birthMonths.size()));
  }

  final Society society() {
    return society;
  }

  /** This year's rates where an animal is. The whole of a map has the same. */
  final Rates ratesAt(int place) {
    return rates[rates.length == 1 ? 0 : place];
  }

  // What OnMap and WithoutMap do differently.

  abstract void placeFounders(Founders founders);

  /** Any place in an area, or anywhere if that is null; {@link #NOWHERE} if there is none. */
  abstract int anyPlace(@Nullable Region area);

  /** The place of a founder from {@code founders.file}. */
  abstract int placeOf(KnownAnimal known);

  /** Where a founder from that file tries to settle, whether or not the file gives it a place. */
  int homeSiteOf(Carnivore founder, boolean placed) {
    return founder.place;
  }

  /** A founder takes a home where it stands, if it can. */
  void settleFounder(Carnivore founder) {
    if (founder.isOldEnoughToSettle()) {
      society.settle(founder);
    }
  }

  abstract @Nullable Coordinate positionOf(int place);

  /** Whether a disperser can neither move nor settle at its age. */
  boolean isIdle(Carnivore disperser) {
    return false;
  }

  /** A disperser's month. */
  abstract void lookForHome(Carnivore disperser);

  /** An empty family with a home where an animal stands; null if there is no room. */
  abstract @Nullable Family newHome(Carnivore founder);

  /** Frees a family's home. */
  void vacate(Family family) {}

  /** A wanted family, where a disperser is, that has no breeder of its sex. */
  abstract @Nullable Family vacancyFor(Carnivore disperser, Predicate<Family> wanted);

  /** How long the male of a pair or pack waits alone for a new mate, before he goes to find one. */
  abstract int monthsOfWaiting();

  abstract boolean hasFemaleAt(int place);

  /** A wanted male of breeding age that a solitary female can meet. */
  abstract @Nullable Carnivore anyMaleNear(Family female, Predicate<Carnivore> wanted);

  abstract void beforeBirths();

  void beforeDispersal() {}

  void endMonth() {}

  abstract void endYear();

  // The rest is what the engine and events call.

  @Override
  protected final void parametersChanged() {
    Rates.renew(rates, parameters());
    animals.forEach(diary::bringForward);
    for (Sex sex : Sex.values()) {
      breedingAgeMonths[Rates.index(sex)] = parameters().breeding().ageMonths(sex);
      settlingAgeMonths[Rates.index(sex)] = parameters().breeding().settlingAgeMonths(sex);
    }
    monthlyLeavingShare = 1 - Survival.perStep(1 - parameters().pack().leavingShare(), 12);
  }

  @Override
  public final int stepsPerYear() {
    return 12;
  }

  @Override
  public final int plannedSteps() {
    return 12 * parameters().years();
  }

  @Override
  public final long population() {
    return animals.size();
  }

  @Override
  protected final boolean isOver() {
    return animals.isEmpty();
  }

  @Override
  public void takeCensus() {
    census = null;
  }

  /** The counts after the latest step. They are taken only if someone asks. */
  final Census census() {
    if (census == null) {
      census = new Census(this);
    }
    return census;
  }

  @Override
  public final List<Carnivore> animals() {
    return new ArrayList<>(animals);
  }

  @Override
  public final List<String> classes() {
    return Stage.CLASSES;
  }

  @Override
  public final List<String> releasableClasses() {
    return List.of("dispersing_females", "dispersing_males");
  }

  /** A released animal is a young adult: the youngest that can breed, for the months of birth. */
  @Override
  public final boolean release(String className, @Nullable Region area) {
    int place = anyPlace(area);
    if (place == NOWHERE) {
      return false;
    }
    Sex sex = className.endsWith("_females") ? Sex.FEMALE : Sex.MALE;
    int ageMonths = parameters().breeding().ageMonths(sex);
    ageMonths += Math.floorMod(monthOf(step() - ageMonths) - anyBirthMonth(), 12);
    lives().introduce(add(sex, step() - ageMonths, place), ageMonths / 12.0);
    return true;
  }

  @Override
  public final List<String> translocatableClasses() {
    return Stage.CLASSES.stream().filter(name -> !name.equals("young")).toList();
  }

  /** An animal that has young to raise alone is left where it is. */
  @Override
  public final boolean moveTo(Carnivore animal, Region area) {
    int place = animal.hasYoungToRaiseAlone() ? NOWHERE : anyPlace(area);
    if (place != NOWHERE) {
      animal.leaveHome();
      animal.moveTo(place);
    }
    return place != NOWHERE;
  }
}
