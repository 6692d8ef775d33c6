package prowl.models.carnivore;

import java.io.Serializable;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import prowl.ecology.Choice;
import prowl.ecology.Dispersal;
import prowl.landscape.Cover;
import prowl.landscape.Disc;
import prowl.landscape.Grid;
import prowl.landscape.Region;
import prowl.life.KnownAnimal;

/** The cells of a map where founders start, and where released or moved animals are put. */
final class StartingPlaces implements Serializable {
  /** How many places a founding female tries before she starts as a disperser. */
  private static final int FOUNDER_TRIES = 50;

  private final OnMap world;

  StartingPlaces(OnMap world) {
    this.world = world;
  }

  /** Any habitat, and where a range may still fit if that can soon be found. */
  int placeForFemale() {
    int cell = anyPlace(null);
    for (int tries = 1; tries < FOUNDER_TRIES && !world.ranges.mayHaveRoomAt(cell); tries++) {
      cell = anyPlace(null);
    }
    return cell;
  }

  /** The home of a female that has no male yet, or else any habitat. */
  int placeForMale() {
    Family single =
        Choice.any(
            world.families.all(),
            family -> family.male == null && world.maleRanges.at(family.place) == null,
            world.random);
    return single == null ? anyPlace(null) : single.place;
  }

  /** A sighting may be on poor ground, so a founder looks for room within a range's radius. */
  int homeSiteOf(Carnivore founder, boolean placed) {
    if (!placed) {
      return founder.isFemale() ? placeForFemale() : placeForMale();
    }
    Grid grid = world.suitability().grid();
    int from = founder.place;
    if (!founder.isFemale() && world.hasFemaleAt(from)) {
      return from;
    }
    Disc near = Disc.ofKm(world.parameters().species().rangeWidthKm() / 2, grid);
    int site =
        Dispersal.bestSite(
            grid,
            from,
            near,
            cell ->
                world.ranges.mayHaveRoomAt(cell)
                    ? -Dispersal.distanceKm(grid, from, cell)
                    : Double.NaN,
            world.random);
    return site != Dispersal.NOWHERE && world.movement().canReach(from, site) ? site : from;
  }

  /** Any cell of habitat. In an area that has none, any cell that an animal can stand in. */
  int anyPlace(@Nullable Region area) {
    int[] cells =
        area == null
            ? world.suitability().habitat()
            : cellsIn(area, world.suitability()::isHabitat);
    if (cells.length == 0 && area != null) {
      cells = cellsIn(area, cell -> true);
    }
    return cells.length == 0 ? CarnivoreWorld.NOWHERE : cells[world.random.nextInt(cells.length)];
  }

  private int[] cellsIn(Region area, IntPredicate wanted) {
    return Cover.CENTRE.cells(area.geometry(), world.suitability().grid()).stream()
        .filter(world.movement()::isWalkable)
        .filter(wanted)
        .toArray();
  }

  int placeOf(KnownAnimal known) {
    Coordinate place = known.place();
    if (place == null) {
      return anyPlace(null);
    }
    int cell = world.suitability().grid().cellAt(place.x, place.y);
    if (cell == Grid.OUTSIDE || !world.movement().isWalkable(cell)) {
      throw known.refused("is where the map has no data, or on a barrier. Check its coordinates.");
    }
    return cell;
  }
}
