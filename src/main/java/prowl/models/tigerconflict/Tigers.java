package prowl.models.tigerconflict;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import prowl.ecology.Choice;
import prowl.ecology.Sex;
import prowl.engine.Roster;
import prowl.landscape.Region;
import prowl.landscape.VectorField;
import prowl.scenario.Animal;

/** The tigers of a run: who holds each range, and the counts of births and deaths. */
final class Tigers implements Serializable {
  private static final long serialVersionUID = 1;

  private final Roster<Tiger> adults = new Roster<>();
  private final List<Tiger> everyAdult = new ArrayList<>();
  private final VectorField<Tiger> field;
  private final @Nullable Tiger[] holders;
  private final int[] holdersSoFar;
  private final EnumMap<Tiger.Death, Integer> deaths = new EnumMap<>(Tiger.Death.class);
  private int males;
  private int foundingCubs;
  private int cubsBorn;
  private int cubDeaths;
  private int cubsDispersed;
  private long turns;
  private transient @Nullable IdentityHashMap<Region, ReleaseArea> releaseAreas;

  Tigers(Forest forest) {
    field = new VectorField<>(forest.studyArea().extent());
    holders = new Tiger[forest.ranges().size()];
    holdersSoFar = new int[holders.length];
  }

  /** An adult in every range, and a litter for the first few females. */
  void found(TigerConflict world) {
    for (HomeRange range : world.forest().ranges()) {
      settle(range, range.region().randomPoint(world.random), world);
    }
    BreedingParameters breed = world.parameters().breed();
    List<HomeRange> females = world.forest().femalesInTurn();
    for (HomeRange range : females.subList(0, Math.min(females.size(), breed.initialMothers()))) {
      Female mother = (Female) Objects.requireNonNull(holderOf(range));
      mother.takeLitter(breed.initialCubAgeDays(), world);
      foundingCubs += mother.cubs().size();
    }
  }

  /** Puts an adult in a vacant range of its sex that reaches into the area, if there is one. */
  boolean release(Sex sex, @Nullable Region area, TigerConflict world) {
    Predicate<HomeRange> vacant = range -> range.sex() == sex && holderOf(range) == null;
    ReleaseArea ground = area == null ? null : releaseArea(area, world.forest());
    Predicate<HomeRange> inArea = range -> ground == null || ground.reaches(range);
    HomeRange range = Choice.any(world.forest().ranges(), vacant.and(inArea), world.random);
    if (range == null) {
      return false;
    }
    Region site = ground == null ? range.region() : ground.partOf(range);
    settle(range, site.randomPoint(world.random), world);
    return true;
  }

  private ReleaseArea releaseArea(Region area, Forest forest) {
    if (releaseAreas == null) {
      releaseAreas = new IdentityHashMap<>();
    }
    return releaseAreas.computeIfAbsent(area, region -> new ReleaseArea(region, forest.ranges()));
  }

  private void settle(HomeRange range, Coordinate place, TigerConflict world) {
    Tiger tiger =
        range.sex() == Sex.MALE ? new Male(range, place, world) : new Female(range, place, world);
    holders[range.index()] = tiger;
    holdersSoFar[range.index()]++;
    males += tiger instanceof Male ? 1 : 0;
    adults.add(tiger);
    everyAdult.add(tiger);
    if (world.isWatched()) {
      tiger.walker().extendTrack();
    }
  }

  /** A tiger is called after its range: F1, and then F1 (2) for one released in her place. */
  String nameOfNextIn(HomeRange range) {
    int earlier = holdersSoFar[range.index()];
    return earlier == 0 ? range.name() : range.name() + " (" + (earlier + 1) + ")";
  }

  void takeTurns(TigerConflict world) {
    adults.stepInRandomOrder(world);
  }

  void kill(Tiger tiger, Tiger.Death cause) {
    tiger.die(cause, this);
    holders[tiger.range().index()] = null;
    males -= tiger instanceof Male ? 1 : 0;
    deaths.merge(cause, 1, Integer::sum);
  }

  void kill(Cub cub) {
    cub.mother().cubs().remove(cub);
    cubDeaths++;
  }

  @Nullable Tiger holderOf(HomeRange range) {
    return holders[range.index()];
  }

  /** The living adults, each followed by any cubs. */
  List<Animal> living() {
    List<Animal> living = new ArrayList<>();
    for (Tiger tiger : adults) {
      living.add(tiger);
      if (tiger instanceof Female female) {
        living.addAll(female.cubs());
      }
    }
    return living;
  }

  /** The living and the dead. */
  List<Tiger> everyAdult() {
    return everyAdult;
  }

  VectorField<Tiger> field() {
    return field;
  }

  void countTurn() {
    turns++;
  }

  void countBirths(int cubs) {
    cubsBorn += cubs;
  }

  void countDispersals(int cubs) {
    cubsDispersed += cubs;
  }

  void countCubDeaths(int cubs) {
    cubDeaths += cubs;
  }

  long turns() {
    return turns;
  }

  int adults() {
    return field.size();
  }

  int males() {
    return males;
  }

  int cubs() {
    return foundingCubs + cubsBorn - cubDeaths - cubsDispersed;
  }

  int cubsBorn() {
    return cubsBorn;
  }

  int cubDeaths() {
    return cubDeaths;
  }

  int cubsDispersed() {
    return cubsDispersed;
  }

  int adultDeaths() {
    return everyAdult.size() - adults();
  }

  int adultDeaths(Tiger.Death cause) {
    return deaths.getOrDefault(cause, 0);
  }
}
