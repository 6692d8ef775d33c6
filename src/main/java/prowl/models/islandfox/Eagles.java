package prowl.models.islandfox;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prowl.ecology.Choice;
import prowl.engine.Roster;
import prowl.landscape.Region;

/** The eagles, where each hunts this week, and what they have killed. */
final class Eagles implements Serializable {
  private static final long serialVersionUID = 1;

  private final IslandFox world;
  private final Roster<Eagle> all = new Roster<>();
  private final int[] inTerritory;
  private Nesting nesting = new Nesting();
  private transient List<Quarry> quarries = List.of();
  private int foxesEaten;
  private int eatingFoxes;

  Eagles(IslandFox world, int territories) {
    this.world = world;
    inTerritory = new int[territories];
  }

  void populate(int perTerritory) {
    for (int territory = 0; territory < inTerritory.length; territory++) {
      for (int i = 0; i < perTerritory; i++) {
        add(territory);
      }
    }
  }

  /** Adds an eagle to the emptiest territory that reaches into an area, if there is one. */
  boolean release(@Nullable Region area) {
    List<EagleTerritory> territories = world.island().eagleTerritories();
    List<Integer> open =
        IntStream.range(0, inTerritory.length)
            .filter(i -> area == null || area.geometry().intersects(territories.get(i).range()))
            .boxed()
            .toList();
    Integer emptiest = Choice.lowest(open, territory -> inTerritory[territory], world.random);
    if (emptiest != null) {
      add(emptiest);
    }
    return emptiest != null;
  }

  void remove(Eagle eagle) {
    eagle.remove();
    inTerritory[eagle.territory()]--;
  }

  /** Pairs choose their nests as the season opens, and leave them when it closes. */
  void nest() {
    EagleBiology biology = world.parameters().eagles();
    boolean opens = world.week() == biology.breedingWeeks().get(0);
    if (!isBreedingWeek() || all.size() == 0) {
      nesting = nesting.isInSeason() ? new Nesting() : nesting;
    } else if (opens || !nesting.isInSeason()) {
      nesting = new Nesting(world.island(), inTerritory, biology.breedingRangeKm2(), world.random);
    }
  }

  boolean isBreedingWeek() {
    return Spans.includes(world.parameters().eagles().breedingWeeks(), world.week());
  }

  void forage() {
    foxesEaten = 0;
    eatingFoxes = 0;
    if (all.size() == 0) {
      return;
    }
    quarries = Stream.generate(Quarry::new).limit(inTerritory.length).toList();
    boolean[] atNest = new boolean[inTerritory.length];
    for (int territory = 0; territory < atNest.length; territory++) {
      atNest[territory] = nesting.nestOf(territory) != null;
    }
    for (Fox fox : world.foxes().all()) {
      offer(fox.cell(), atNest, quarry -> quarry.add(fox));
    }
    distributeOtherPrey(atNest);
    all.stepInRandomOrder(world);
    for (Eagle eagle : all) {
      foxesEaten += eagle.foxesThisWeek();
      eatingFoxes += eagle.foxesThisWeek() > 0 ? 1 : 0;
    }
  }

  /** DISTRIBUTE-FOOD: the other prey is whole again each week, on new cells. */
  private void distributeOtherPrey(boolean[] atNest) {
    PreyBase prey = world.parameters().prey();
    for (int species = 0; species < prey.massesKg().size(); species++) {
      for (int left = prey.items(species); left > 0; left--) {
        Quarry.Item item = new Quarry.Item(prey.massesKg().get(species));
        offer(world.island().randomLandCell(world.random), atNest, quarry -> quarry.add(item));
      }
    }
  }

  /** Eagles with a nest hunt around it; the rest hunt their whole range. */
  private void offer(int cell, boolean[] atNest, Consumer<Quarry> adding) {
    for (int territory : nesting.at(cell)) {
      adding.accept(quarries.get(territory));
    }
    for (int territory : world.island().huntingRanges().at(cell)) {
      if (!atNest[territory]) {
        adding.accept(quarries.get(territory));
      }
    }
  }

  private void add(int territory) {
    all.add(new Eagle(world, territory));
    inTerritory[territory]++;
  }

  Quarry quarry(int territory) {
    return quarries.get(territory);
  }

  Roster<Eagle> all() {
    return all;
  }

  int in(int territory) {
    return inTerritory[territory];
  }

  Nesting nesting() {
    return nesting;
  }

  /** In this week. */
  int foxesEaten() {
    return foxesEaten;
  }

  /** In this week. */
  int eatingFoxes() {
    return eatingFoxes;
  }
}
