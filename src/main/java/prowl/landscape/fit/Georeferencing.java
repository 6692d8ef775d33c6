package prowl.landscape.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import prowl.landscape.Crs;
import prowl.landscape.Reprojection;
import prowl.landscape.VectorLayer;
import prowl.landscape.io.table.DataTable;
import prowl.support.BadInput;
import prowl.support.Inputs;

/** Settles which coordinate system each layer is in, and says so wherever its file does not. */
public final class Georeferencing {
  /** The name that users give to plain metres on an invented map. */
  static final String LOCAL = "local";

  private final Inputs inputs;
  private final boolean local;
  private final @Nullable Crs stated;
  private boolean statedWasNeeded;

  /** Takes the text of {@code landscape.crs}, which may be empty. */
  public Georeferencing(String crsText, Inputs inputs) {
    this.inputs = inputs;
    local = isLocal(crsText);
    try {
      stated = local || crsText.isBlank() ? null : supported(crsText);
    } catch (BadInput e) {
      throw e.at("landscape.crs");
    }
  }

  /**
   * The system in {@code landscape.crs}, if every layer named its own. The user must then have
   * meant it for the landscape.
   */
  public Optional<Crs> wantedForLandscape() {
    return statedWasNeeded ? Optional.empty() : Optional.ofNullable(stated);
  }

  /** The layers of a new landscape, each with its system; none has one on an invented map. */
  public List<MapFile> placeAll(List<MapFile> maps) {
    if (local) {
      return maps.stream().map(map -> placeOn(map, null, new Envelope())).toList();
    }
    List<MapFile> declared = maps.stream().map(this::declared).toList();
    List<MapFile> known = declared.stream().filter(map -> map.crs() != null).toList();
    List<MapFile> placed = new ArrayList<>();
    for (MapFile map : declared) {
      placed.add(map.crs() != null ? map : map.withCrs(borrow(map, known)));
      placed.get(placed.size() - 1).checkPlace();
    }
    return placed;
  }

  /** A later layer, for a landscape that has this system and extent already. */
  public MapFile placeOn(MapFile read, @Nullable Crs crs, Envelope extent) {
    boolean asItIs = read.file().option("crs").filter(Georeferencing::isLocal).isPresent();
    MapFile map = asItIs ? read.withCrs(null) : declared(read);
    Crs own = map.crs();
    if (crs == null) {
      if (own != null) {
        throw map.refusal(
            "is in "
                + own
                + ", but the landscape has no projection, because it is invented or landscape.crs"
                + " is \"local\". If it is a real place, set landscape.crs to its map's EPSG code."
                + " If not, give this layer in the landscape's own metres, and put #crs=local after"
                + " its name.");
      }
      inputs.note(map.name() + " is taken as plain metres, with no place on Earth.");
      return map;
    }
    if (own == null) {
      if (map.looksLikeDegrees() || !map.extent().intersects(extent)) {
        throw map.refusal(
            "names no projection, and its coordinates ("
                + PlaceText.box(map.extent())
                + ") are not the landscape's ("
                + PlaceText.box(extent)
                + "). Give its projection after its name, as in #crs=EPSG:4326.");
      }
      inputs.note(
          map.name()
              + " names no projection; took "
              + crs
              + " from the landscape, whose coordinates overlap it.");
      return map.withCrs(crs);
    }
    map.checkPlace();
    return map;
  }

  /** The place of each row of a table, on a landscape that has this system and extent. */
  public List<Optional<Coordinate>> places(DataTable table, @Nullable Crs crs, Envelope extent) {
    VectorLayer points = table.hasPlaces() ? table.points(crs) : new VectorLayer(List.of(), null);
    if (points.extent().isNull()) {
      return table.map(row -> Optional.empty());
    }
    MapFile read = MapFile.of(table.file(), points);
    // Places off the landscape are not refused here, since the caller can name their rows.
    Envelope near = extent.copy();
    near.expandToInclude(points.extent());
    MapFile map = placeOn(read, crs, read.looksLikeDegrees() ? extent : near);
    Reprojection toLandscape = crs == null ? null : map.naming(() -> map.to(crs));
    return table.map(
        row -> {
          Coordinate point = points.features().get(row.index()).geometry().getCoordinate();
          if (point == null || toLandscape == null) {
            return Optional.ofNullable(point);
          }
          Coordinate place = toLandscape.apply(point.x, point.y);
          BadInput.unless(
              !Double.isNaN(place.x),
              PlaceText.point(point.x, point.y) + " is far from the landscape. Correct it.");
          return Optional.of(place);
        });
  }

  /** The system after {@code #crs=}, or else the file's own if its coordinates agree with that. */
  private MapFile declared(MapFile map) {
    Optional<String> option = map.file().option("crs");
    if (option.isPresent() && !map.origin().reprojected()) {
      if (isLocal(option.get())) {
        throw map.refusal("#crs=local is for invented landscapes. Set landscape.crs = \"local\".");
      }
      Crs crs = map.naming(() -> supported(option.get()));
      if (crs.isGeographic() && !map.fitsDegrees()) {
        throw map.refusal(notDegrees(map) + ", as #crs= says. Give its own projection there.");
      }
      String doubt =
          couldBeIn(map, crs)
              ? ""
              : ", although its coordinates ("
                  + PlaceText.box(map.layer().extent())
                  + ") look like degrees";
      inputs.note(map.name() + " is taken to be in " + crs + ", as #crs= says" + doubt + ".");
      return map.withCrs(crs);
    }
    Crs own = map.crs();
    if (own != null && own.isGeographic() && !map.fitsDegrees()) {
      inputs.note(
          map.name()
              + " is marked "
              + own.label()
              + ", but "
              + notDegrees(map)
              + ", so that projection is ignored.");
      return map.withCrs(null);
    }
    if (own != null && !own.isGeographic() && map.looksLikeDegrees()) {
      throw map.refusal(
          "is marked "
              + own
              + ", but its coordinates ("
              + PlaceText.box(map.extent())
              + ") look like degrees. Give its projection after its name, as in #crs=EPSG:4326.");
    }
    return map;
  }

  private Crs borrow(MapFile map, List<MapFile> known) {
    if (stated != null && couldBeIn(map, stated)) {
      statedWasNeeded = true;
      inputs.note(map.name() + " names no projection; took " + stated + " from landscape.crs.");
      return stated;
    }
    Crs found = null;
    String lender = "";
    for (MapFile other : known) {
      Crs crs = other.crs();
      if (crs == null || !couldBeIn(map, crs) || !other.layer().extent().intersects(map.extent())) {
        continue;
      }
      if (found == null) {
        found = crs;
        lender = other.name();
      } else if (!found.sameAs(crs)) {
        throw map.refusal(
            "names no projection, and overlaps both "
                + lender
                + " in "
                + found.label()
                + " and "
                + other.name()
                + " in "
                + crs.label()
                + ". Set landscape.crs to the right one.");
      }
    }
    if (found == null) {
      throw map.refusal(unplaced(map, known));
    }
    inputs.note(
        map.name()
            + " names no projection; took "
            + found
            + " from "
            + lender
            + ", whose coordinates overlap it.");
    return found;
  }

  private String unplaced(MapFile map, List<MapFile> known) {
    String start = "names no projection, and its coordinates (" + PlaceText.box(map.extent()) + ")";
    if (stated != null) {
      return start
          + (stated.isGeographic() ? " are not degrees" : " look like degrees")
          + ", although landscape.crs is "
          + stated
          + ". Correct landscape.crs, or give this file's own after its name, as in #crs="
          + (stated.isGeographic() ? "EPSG:32645." : "EPSG:4326.");
    }
    String others = String.join(" or ", known.stream().map(MapFile::name).toList());
    return start
        + (map.looksLikeDegrees() ? " look like degrees" : " look like metres")
        + (known.isEmpty() ? "." : ", and do not overlap those of " + others + ".")
        + " Set landscape.crs to its EPSG code, as in --set landscape.crs="
        + (map.looksLikeDegrees() ? "EPSG:4326" : "EPSG:32645")
        + ". For an invented map in metres, set it to \"local\".";
  }

  private static String notDegrees(MapFile map) {
    return "its coordinates ("
        + PlaceText.box(map.layer().extent())
        + ") are not longitude and latitude";
  }

  private static boolean couldBeIn(MapFile map, Crs crs) {
    return crs.isGeographic() ? map.fitsDegrees() : !map.looksLikeDegrees();
  }

  static boolean isLocal(String text) {
    return text.strip().equalsIgnoreCase(LOCAL);
  }

  private static Crs supported(String text) {
    Crs crs = Crs.parse(text);
    crs.definition();
    return crs;
  }
}
