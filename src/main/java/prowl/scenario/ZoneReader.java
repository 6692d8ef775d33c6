package prowl.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import prowl.landscape.Feature;
import prowl.landscape.MapFrame;
import prowl.landscape.Polygons;
import prowl.landscape.Region;
import prowl.landscape.VectorLayer;
import prowl.parameters.Values;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.support.Internal;
import prowl.support.Numbers;

/** Reads the named polygons of {@code landscape.zones}. Polygons of one name are one zone. */
@Internal
public final class ZoneReader {
  /** Neighbours that were drawn apart overlap in slivers, of up to this share of the smaller. */
  private static final double SLIVER_SHARE = 0.005;

  /** The most that such a sliver is wide, on average. */
  private static final double SLIVER_WIDTH_M = 100;

  private final InputFile file;
  private final MapFrame frame;
  private final Inputs inputs;
  private final String fileName;

  private ZoneReader(InputFile file, MapFrame frame, Inputs inputs) {
    this.file = file;
    this.frame = frame;
    this.inputs = inputs;
    fileName = String.valueOf(file.path().getFileName());
  }

  /** Reads the file once for a batch. */
  public static Zones read(InputFile file, MapFrame frame, Inputs inputs) {
    return BadInput.naming(
        "landscape.zones",
        () ->
            inputs.shared(
                Zones.class,
                List.of(file, frame),
                () -> new ZoneReader(file, frame, inputs).zones()));
  }

  private Zones zones() {
    Geometry map = Polygons.FACTORY.toGeometry(frame.extent());
    List<String> names = new ArrayList<>();
    List<Region> regions = new ArrayList<>();
    List<String> offTheMap = new ArrayList<>();
    shapesByName(frame.loader(inputs).polygons(file))
        .forEach(
            (name, shapes) -> {
              Geometry whole = OverlayNGRobust.union(shapes, Polygons.FACTORY);
              if (whole.intersects(map) && !whole.touches(map)) {
                names.add(name);
                regions.add(Region.of(whole));
              } else {
                offTheMap.add(name);
              }
            });
    BadInput.unless(
        !names.isEmpty(),
        fileName + ": no zone lies on the map. Check that it has the right area and projection.");
    if (!offTheMap.isEmpty()) {
      inputs.warn(
          "These zones of landscape.zones lie off the map, and are left out: "
              + (String.join(", ", offTheMap) + ". If they belong on it, use a larger map."));
    }
    Zones zones = new Zones(names, regions);
    refuseOverlaps(zones);
    return zones;
  }

  private Map<String, List<Geometry>> shapesByName(VectorLayer layer) {
    String attribute = nameAttribute(layer);
    Map<String, String> spellings = new LinkedHashMap<>();
    Map<String, List<Geometry>> shapes = new LinkedHashMap<>();
    for (int i = 0; i < layer.features().size(); i++) {
      Feature feature = layer.features().get(i);
      Object value = feature.attributes().get(attribute);
      String name = value == null ? "" : Values.text(value).replaceAll("\\p{Cc}", " ").strip();
      String place = fileName + ": feature " + (i + 1);
      BadInput.unless(
          !name.isEmpty(), place + " has no " + attribute + ". Give it a name, or delete it.");
      BadInput.unless(
          !Zones.plain(name).equals(Zones.OUTSIDE_NAME),
          place + " is named " + name + ", which stands for the ground in no zone. Rename it.");
      String first = spellings.computeIfAbsent(Zones.plain(name), unused -> name);
      shapes.computeIfAbsent(first, unused -> new ArrayList<>()).add(feature.geometry());
    }
    return shapes;
  }

  /** The attribute that the user chose; or else the one called "name", or the only one. */
  private String nameAttribute(VectorLayer layer) {
    List<String> all = layer.attributeNames();
    Optional<String> chosen = file.option("attribute");
    Optional<String> found = layer.attributeNamed(chosen.orElse("name"));
    if (found.isPresent() || (chosen.isEmpty() && all.size() == 1)) {
      return found.orElseGet(() -> all.get(0));
    }
    BadInput.unless(
        !all.isEmpty(), fileName + ": its polygons have no names. Add an attribute called name.");
    throw new BadInput(
        (fileName + ": it has no attribute " + chosen.orElse("name") + ". Its attributes are ")
            + (String.join(", ", all) + ". Say which holds the names, as in ")
            + (fileName + "#attribute=" + all.get(0)));
  }

  private void refuseOverlaps(Zones zones) {
    List<String> problems = new ArrayList<>();
    for (int a = 0; a < zones.names().size(); a++) {
      for (int b = a + 1; b < zones.names().size(); b++) {
        Region first = zones.region(a);
        Region second = zones.region(b);
        if (!first.extent().intersects(second.extent())) {
          continue;
        }
        Geometry common =
            OverlayNGRobust.overlay(first.geometry(), second.geometry(), OverlayNG.INTERSECTION);
        double area = common.getArea();
        if (area > SLIVER_SHARE * Math.min(first.area(), second.area())
            || 2 * area > SLIVER_WIDTH_M * common.getLength()) {
          problems.add(
              (fileName + ": the zones " + zones.name(a) + " and " + zones.name(b))
                  + (" overlap by " + Numbers.rounded(area / 1e6, 3) + " km2. An animal can be in")
                  + " only one zone: cut the overlap out of one, or give both the same name.");
        }
      }
    }
    BadInput.ifAny(problems);
  }
}
