package prowl.models.carnivore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import prowl.ecology.Choice;
import prowl.ecology.Sex;
import prowl.engine.Run;
import prowl.figure.Scene;
import prowl.landscape.Region;
import prowl.life.Cause;
import prowl.life.KnownAnimal;
import prowl.scenario.Event;
import prowl.scenario.Zoned;
import prowl.scenario.Zones;

/**
 * One population or several, with no map. Within a population any animal can meet any other, and
 * there is a home for all. Once a year some animals move along the links, and then each population
 * is cut to its capacity.
 */
final class WithoutMap extends CarnivoreWorld implements Zoned {
  private static final Cause CROWDING = new Cause("crowding");
  private static final Cause DISPERSAL = new Cause("dispersal");

  private final Zones zones;

  /** What habitat events have multiplied each capacity by. */
  private final double[] habitat;

  private transient List<List<Family>> adultMales = List.of();
  private transient List<List<Family>> withoutFemale = List.of();
  private transient List<List<Family>> withoutMale = List.of();

  WithoutMap(Run<CarnivoreParameters> run) {
    super(run, Math.max(1, run.parameters().population().size()));
    List<String> names = parameters().population().stream().map(Places.Population::name).toList();
    zones = run.inputs().shared(Zones.class, names, () -> Zones.ofNames(names));
    habitat = new double[Math.max(1, names.size())];
    Arrays.fill(habitat, 1);
    boolean scaled =
        setup().events().stream().anyMatch(event -> event.kind() == Event.Kind.HABITAT);
    if (scaled && IntStream.range(0, habitat.length).anyMatch(i -> givenCapacity(i) == null)) {
      run.inputs()
          .warn(
              "With no map, a habitat event scales a capacity, so it has no effect on a population"
                  + " that has none. Set capacity.");
    }
  }

  @Override
  void placeFounders(Founders founders) {
    List<Places.Population> populations = parameters().population();
    if (populations.isEmpty()) {
      founders.add(Sex.FEMALE, parameters().founders().females(), () -> 0);
      founders.add(Sex.MALE, parameters().founders().males(), () -> 0);
    }
    for (int i = 0; i < populations.size(); i++) {
      int place = i;
      founders.add(Sex.FEMALE, populations.get(i).females(), () -> place);
      founders.add(Sex.MALE, populations.get(i).males(), () -> place);
    }
  }

  @Override
  void endYear() {
    followLinks();
    disperse();
    for (int place = 0; place < habitat.length; place++) {
      cutToCapacity(place);
    }
  }

  /** Each independent animal takes at most one link in a year. */
  private void followLinks() {
    if (parameters().link().isEmpty()) {
      return;
    }
    List<List<Places.Link>> linksFrom =
        byPopulation(parameters().link(), link -> indexOf(link.from()));
    for (Carnivore animal : animals()) {
      if (animal.stage == Stage.YOUNG || !animal.isAlive()) {
        continue;
      }
      double lot = random.nextDouble();
      for (Places.Link link : linksFrom.get(animal.place)) {
        lot -= link.takes(animal.sex(), animal.ageMonths() / 12) ? link.share() : 0;
        if (lot < 0) {
          travel(animal, link);
          break;
        }
      }
    }
  }

  /** The only adult of a family takes its young along, and they share its fate. */
  private void travel(Carnivore animal, Places.Link link) {
    Family family = animal.family;
    if (random.nextDouble() >= link.survival()) {
      animal.die(DISPERSAL);
    } else if (family != null && animal.hasYoungToRaiseAlone()) {
      family.moveTo(indexOf(link.to()));
      if (animal.stage == Stage.RESIDENT) {
        lives().settled(animal);
      }
    } else {
      animal.leaveHome();
      animal.moveTo(indexOf(link.to()));
      addDisperser(animal);
    }
  }

  /** Animals die at random, whatever their age or rank, until the population fits. */
  private void cutToCapacity(int place) {
    double capacity = Math.rint(capacity(place));
    if (population() <= capacity) {
      return;
    }
    List<Carnivore> members = animals();
    if (habitat.length > 1) {
      members.removeIf(animal -> animal.place != place);
    }
    long elsewhere = population() - members.size();
    for (int i = 0; population() - elsewhere > capacity; i++) {
      Collections.swap(members, i, i + random.nextInt(members.size() - i));
      members.get(i).die(CROWDING);
    }
  }

  /** A population's capacity now; infinite if it has none. */
  double capacity(int place) {
    Integer given = givenCapacity(place);
    return given == null ? Double.POSITIVE_INFINITY : given * habitat[place];
  }

  private @Nullable Integer givenCapacity(int place) {
    return zones.isEmpty()
        ? parameters().capacity()
        : parameters().population().get(place).capacity();
  }

  @Override
  public void scaleHabitat(double factor, @Nullable Region area) {
    for (int place = 0; place < habitat.length; place++) {
      habitat[place] *= area == null || zones.indexOf(area) == place ? factor : 1;
    }
  }

  @Override
  void settleFounder(Carnivore founder) {
    if (withoutMale.isEmpty()) {
      beforeDispersal();
    }
    super.settleFounder(founder);
  }

  /** With nowhere to walk, it has nothing to do until it is old enough to settle. */
  @Override
  boolean isIdle(Carnivore disperser) {
    return !disperser.isOldEnoughToSettle();
  }

  @Override
  void lookForHome(Carnivore disperser) {
    society().settle(disperser);
  }

  @Override
  Family newHome(Carnivore founder) {
    Family family = new Family(this, founder.place);
    if (society() instanceof Packs && !withoutMale.isEmpty()) {
      withoutMale.get(founder.place).add(family);
    }
    return family;
  }

  @Override
  void beforeDispersal() {
    if (society() instanceof Packs) {
      withoutFemale =
          byPopulation(families.breeding, family -> family.female == null ? family.place : NOWHERE);
      withoutMale =
          byPopulation(families.breeding, family -> family.male == null ? family.place : NOWHERE);
    }
  }

  @Override
  @Nullable Family vacancyFor(Carnivore disperser, Predicate<Family> wanted) {
    List<Family> vacant = (disperser.isFemale() ? withoutFemale : withoutMale).get(disperser.place);
    for (int left = vacant.size(); left > 0; left--) {
      Collections.swap(vacant, random.nextInt(left), left - 1);
      Family family = vacant.get(left - 1);
      if (family.breeder(disperser.sex()) == null && wanted.test(family)) {
        Collections.swap(vacant, left - 1, vacant.size() - 1);
        return vacant.remove(vacant.size() - 1);
      }
    }
    return null;
  }

  @Override
  void beforeBirths() {
    adultMales =
        byPopulation(
            families.ofLoneMales,
            his -> his.male != null && his.male.isAdult() ? his.place : NOWHERE);
  }

  @Override
  @Nullable Carnivore anyMaleNear(Family female, Predicate<Carnivore> wanted) {
    Family his =
        Choice.any(
            adultMales.get(female.place),
            home -> wanted.test(Objects.requireNonNull(home.male)),
            random);
    return his == null ? null : his.male;
  }

  /** He has no ground to keep, so he looks at once. */
  @Override
  int monthsOfWaiting() {
    return 0;
  }

  @Override
  boolean hasFemaleAt(int place) {
    return true;
  }

  /** A list for each population. What is {@link #NOWHERE} is left out. */
  private <T> List<List<T>> byPopulation(Iterable<T> all, ToIntFunction<T> placeOf) {
    List<List<T>> lists = new ArrayList<>();
    while (lists.size() < habitat.length) {
      lists.add(new ArrayList<>());
    }
    for (T one : all) {
      int place = placeOf.applyAsInt(one);
      if (place != NOWHERE) {
        lists.get(place).add(one);
      }
    }
    return lists;
  }

  int indexOf(String population) {
    return Places.indexOf(population, parameters().population());
  }

  @Override
  int anyPlace(@Nullable Region area) {
    return area == null ? random.nextInt(habitat.length) : zones.indexOf(area);
  }

  @Override
  int placeOf(KnownAnimal known) {
    int place = habitat.length == 1 ? 0 : zones.zoneAt(known.place());
    if (place == Zones.OUTSIDE) {
      throw known.refused(
          "is in no population. Name its population in a column called population.");
    }
    return place;
  }

  @Override
  @Nullable Coordinate positionOf(int place) {
    return zones.isEmpty() ? null : zones.centre(place);
  }

  @Override
  public Zones ownZones() {
    return zones;
  }

  @Override
  public Scene scene() {
    return Scenes.populations(this);
  }

  @Override
  protected String keyThatStopsGrowth() {
    var tables = parameters().population();
    for (int i = 0; i < tables.size(); i++) {
      if (tables.get(i).capacity() == null) {
        return "population." + (i + 1) + ".capacity";
      }
    }
    return tables.isEmpty() && parameters().capacity() == null ? "capacity" : "";
  }
}
