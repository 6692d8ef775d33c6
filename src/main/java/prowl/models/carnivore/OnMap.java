package prowl.models.carnivore;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import prowl.ecology.Sex;
import prowl.engine.Run;
import prowl.figure.Scene;
import prowl.landscape.Cover;
import prowl.landscape.Grid;
import prowl.landscape.MapFrame;
import prowl.landscape.Raster;
import prowl.landscape.Region;
import prowl.life.Cause;
import prowl.life.KnownAnimal;
import prowl.movement.Movement;
import prowl.movement.MovementParameters;
import prowl.movement.Walker;
import prowl.movement.Walking;
import prowl.scenario.Georeferenced;
import prowl.scenario.Occupied;
import prowl.scenario.ReplaceableHabitat;
import prowl.support.BadInput;
import prowl.support.InputFile;

/**
 * A population on a suitability map. Dispersers walk until they find a home, and it is the room for
 * home ranges that limits numbers.
 */
final class OnMap extends CarnivoreWorld
    implements Georeferenced, Occupied, Walking, ReplaceableHabitat<Raster> {
  private static final Cause HABITAT_LOSS = new Cause("habitat_loss");

  private final Movement movement;
  private Suitability suitability;

  /** The ranges of females, pairs or packs. */
  final HomeRanges ranges;

  /** The ranges of solitary males, which lie over those of females. */
  final HomeRanges maleRanges;

  private final StartingPlaces places = new StartingPlaces(this);
  private transient @Nullable MatesOnMap mates;

  OnMap(Run<CarnivoreParameters> run) {
    super(run, 1);
    CarnivoreParameters keys = run.parameters();
    Suitability read = Suitability.shared(keys.landscape(), run.inputs());
    movement = Movement.load(this, keys.movement(), run, read.grid(), read.inside());
    Object key = List.of(read, keys.movement().landscape());
    suitability = run.inputs().shared(Suitability.class, key, () -> read.beside(movement));
    Advice.checkMap(keys, suitability, run.inputs());
    double rangeKm2 = keys.species().homeRangeKm2();
    double gapKm = keys.landscape().widestGapKm();
    ranges = new HomeRanges(this, read.grid(), rangeKm2, gapKm);
    maleRanges =
        new HomeRanges(this, read.grid(), rangeKm2 * keys.species().maleRangeFactor(), gapKm);
  }

  /** Females start anywhere in the habitat, and males in the females' ranges. */
  @Override
  void placeFounders(Founders founders) {
    founders.add(Sex.FEMALE, parameters().founders().females(), places::placeForFemale);
    founders.add(Sex.MALE, parameters().founders().males(), places::placeForMale);
  }

  @Override
  int anyPlace(@Nullable Region area) {
    return places.anyPlace(area);
  }

  @Override
  int placeOf(KnownAnimal known) {
    return places.placeOf(known);
  }

  @Override
  int homeSiteOf(Carnivore founder, boolean placed) {
    return places.homeSiteOf(founder, placed);
  }

  /**
   * It stops at the first home that it can take. After {@code dispersal.max_months} it walks no
   * farther, and waits for one to fall free where it is.
   */
  @Override
  void lookForHome(Carnivore disperser) {
    MovementParameters.Walk keys = parameters().movement().dispersal();
    boolean ready = disperser.isOldEnoughToSettle();
    if ((ready && society().settle(disperser)) || disperser.monthsWalked++ >= keys.maxMonths()) {
      return;
    }
    if (disperser.walker == null) {
      disperser.walker = movement.walker(disperser.place);
    }
    Walker walker = disperser.walker;
    double km = keys.kmPerStep(disperser.isFemale(), 12);
    boolean alive =
        ready ? walker.walkKm(km, cell -> settlesAt(disperser, cell)) : walker.walkKm(km);
    if (disperser.family == null) {
      disperser.place = walker.cell();
    }
    if (!alive) {
      disperser.die(Cause.ROAD);
    }
  }

  private boolean settlesAt(Carnivore disperser, int cell) {
    disperser.place = cell;
    return society().settle(disperser);
  }

  @Override
  @Nullable Family newHome(Carnivore founder) {
    HomeRanges layer = livesApart(founder) ? maleRanges : ranges;
    if (!layer.mayHaveRoomAt(founder.place)) {
      return null;
    }
    Family family = new Family(this, founder.place);
    return layer.claim(family) ? family : null;
  }

  @Override
  void vacate(Family family) {
    if (family.range != null) {
      family.range.layer.release(family, family.range);
    }
  }

  @Override
  @Nullable Family vacancyFor(Carnivore disperser, Predicate<Family> wanted) {
    Family family = ranges.at(disperser.place);
    return family != null && family.breeder(disperser.sex()) == null && wanted.test(family)
        ? family
        : null;
  }

  @Override
  int monthsOfWaiting() {
    return 6;
  }

  @Override
  boolean hasFemaleAt(int place) {
    return ranges.isHeld(place);
  }

  /** A solitary male whose range no longer overlaps any female's gives it up. */
  @Override
  void endYear() {
    for (Family family : families.all()) {
      if (family.male != null && IntStream.of(cellsOf(family)).noneMatch(this::hasFemaleAt)) {
        family.male.leaveHome();
      }
    }
  }

  @Override
  void beforeBirths() {
    mates = society() instanceof Solitary ? new MatesOnMap(this) : null;
  }

  @Override
  @Nullable Carnivore anyMaleNear(Family female, Predicate<Carnivore> wanted) {
    return Objects.requireNonNull(mates).anyMaleNear(female, wanted);
  }

  @Override
  public void takeCensus() {
    super.takeCensus();
    if (step() == plannedSteps() || population() == 0) {
      Advice.checkFloaters(this);
      Advice.checkMatings(this);
    }
  }

  /** Roads through a home range may kill each of its adults. */
  @Override
  void endMonth() {
    if (!movement.endangersResidents()) {
      return;
    }
    for (Family family : families.all()) {
      HomeRange range = Objects.requireNonNull(family.range);
      if (range.roadside == null) {
        range.roadside = movement.roadsideCells(range.cells);
      }
      for (Carnivore animal :
          range.roadside.length == 0 ? List.<Carnivore>of() : family.members()) {
        if (animal.isAlive()
            && animal.stage != Stage.YOUNG
            && movement.killsResident(IntStream.of(range.roadside))) {
          animal.die(Cause.ROAD);
        }
      }
    }
  }

  /**
   * After the ground has changed, families draw their ranges anew from what is left of the old. One
   * that finds too little loses its home.
   */
  private void refit(Predicate<HomeRange> due) {
    ranges.forgetScraps();
    maleRanges.forgetScraps();
    for (Family family : families.all()) {
      HomeRange range = Objects.requireNonNull(family.range);
      if (due.test(range)) {
        vacate(family);
        OptionalInt first = IntStream.of(range.cells).filter(suitability::isHabitat).findFirst();
        first.ifPresent(family::moveTo);
        if (first.isEmpty() || !range.layer.claim(family)) {
          family.end(HABITAT_LOSS);
        }
      }
    }
  }

  private void change(@Nullable Region area, Suitability.CellChange change) {
    suitability = suitability.changed(area, change);
    refit(range -> !range.layer.stillFits(range));
  }

  @Override
  public void scaleHabitat(double factor, @Nullable Region area) {
    change(area, (cell, old) -> old * factor);
  }

  /** Where the layer has no data, suitability stays as it is. */
  @Override
  public void replaceHabitat(Raster layer, double share, @Nullable Region area) {
    Raster kept = movement.foodShare().orElse(null);
    change(
        area,
        (cell, old) ->
            layer.hasData(cell)
                ? old + share * (layer.get(cell) * (kept == null ? 1 : kept.get(cell)) - old)
                : old);
  }

  @Override
  public void depleteFood(IntToDoubleFunction shareLeft) {
    change(null, (cell, old) -> old * shareLeft.applyAsDouble(cell));
  }

  @Override
  public void barriersChanged() {
    families.all().forEach(family -> Objects.requireNonNull(family.range).roadside = null);
    suitability = suitability.withBarriersOf(movement);
    refit(range -> movement.hasBarriers());
  }

  @Override
  public Raster readHabitat(InputFile file) {
    return inputs()
        .shared(
            Raster.class,
            List.of(file, parameters().landscape()),
            () -> suitability.readLayer(file, inputs()));
  }

  @Override
  public Region usableArea(Region area, String name) {
    BadInput.unless(
        Cover.CENTRE.cells(area.geometry(), suitability.grid()).intersects(suitability.inside()),
        name
            + ": the suitability map has no data in this area. Check its place, or draw it larger.");
    return area;
  }

  @Override
  public Region readArea(InputFile file) {
    return usableArea(mapFrame().loader(inputs()).region(file), file.toString());
  }

  @Override
  public Grid occupancyGrid() {
    return suitability.grid();
  }

  @Override
  public boolean isMapped(int cell) {
    return suitability.inside().get(cell) && movement.isWalkable(cell);
  }

  @Override
  public void markHeldCells(BitSet held) {
    ranges.addHeldCellsTo(held);
    maleRanges.addHeldCellsTo(held);
  }

  @Override
  public String mapCaption() {
    return suitability.caption();
  }

  private static int[] cellsOf(Family family) {
    return Objects.requireNonNull(family.range).cells;
  }

  Suitability suitability() {
    return suitability;
  }

  @Override
  public Movement movement() {
    return movement;
  }

  @Override
  public MapFrame mapFrame() {
    return MapFrame.of(suitability.grid());
  }

  @Override
  Coordinate positionOf(int place) {
    return suitability.grid().centre(place);
  }

  @Override
  public Scene scene() {
    return Scenes.map(this);
  }
}
