package prowl.scenario;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import prowl.landscape.Cover;
import prowl.landscape.Grid;
import prowl.landscape.MapFrame;
import prowl.landscape.Polygons;
import prowl.landscape.Region;
import prowl.support.BadInput;
import prowl.support.InputFile;

/** Turns an event's {@code area} or {@code to} into ground: a zone, polygons, points or lines. */
final class Areas {
  /** On a map with no cells, a release at a point is within this distance of it. */
  private static final double POINT_RADIUS_M = 10;

  /** Polygons are pens if none is larger than this many cells. */
  private static final int PEN_CELLS = 4;

  /** What has been read onto one map, for all the runs of a batch. */
  private static final class Known {
    /** A design may vary {@code buffer_km} without end. */
    static final int MOST_KEPT = 256;

    final Map<InputFile, List<Geometry>> shapes = new ConcurrentHashMap<>();
    final Map<List<Object>, Region> regions = new ConcurrentHashMap<>();
  }

  private final Event event;
  private final Host host;
  private final Georeferenced map;
  private final MapFrame frame;
  private final Known known;

  private Areas(Event event, Host host, Georeferenced map) {
    this.event = event;
    this.host = host;
    this.map = map;
    frame = map.mapFrame();
    known = host.inputs().shared(Known.class, frame, Known::new);
  }

  /** Null if the event acts everywhere. */
  static @Nullable Region area(Event event, Host host) {
    return read(event.area(), "area", event, host);
  }

  /** Null unless the event moves animals. */
  static @Nullable Region destination(Event event, Host host) {
    return read(event.to(), "to", event, host);
  }

  private static @Nullable Region read(InputFile place, String field, Event event, Host host) {
    if (place.isNone()) {
      return null;
    }
    if (host.simulation() instanceof Zoned model && model.ownZones() != null) {
      BadInput.unless(
          !host.zones().isEmpty(),
          field
              + ": this run has no map and only one population. Leave it out, give a map, or name several populations in [[population]] tables.");
      BadInput.unless(
          !place.isFile() && event.bufferKm() == null,
          (field + ": with no map, give the name of a population, and no buffer_km. They are ")
              + String.join(", ", host.zones().names()));
      return zone(place, field, host);
    }
    Abilities.require(host, Mapped.class, "an area, since it has no map");
    if (host.simulation() instanceof Georeferenced map) {
      return new Areas(event, host, map).region(place, field);
    }
    BadInput.unless(
        place.isFile() && event.bufferKm() == null,
        field + ": " + host.modelId() + " takes only a file of polygons, with no buffer_km");
    return ((Mapped) host.simulation()).readArea(place);
  }

  private static Region zone(InputFile name, String field, Host host) {
    Zones zones = host.zones();
    BadInput.unless(
        !zones.isEmpty(),
        (field + ": " + name + " is neither a file nor a zone. Give a file's whole name, with its")
            + " extension, or name the zones with landscape.zones.");
    return BadInput.naming(field, () -> zones.region(zones.named(name.location())));
  }

  private Region region(InputFile place, String field) {
    Double bufferKm = event.bufferKm();
    double bufferM = bufferKm == null ? 0 : 1000 * bufferKm;
    // In a translocation from a reserve to some points, the buffer is meant for the points alone.
    boolean widenPolygons =
        bufferM > 0 && Stream.of(event.area(), event.to()).noneMatch(this::hasPointsOrLines);
    boolean arrival = field.equals("to") || event.kind() == Event.Kind.RELEASE;
    BadInput.unless(
        arrival || bufferM > 0 || !hasPointsOrLines(place),
        (field + ": " + name(place) + " has points or lines, which cover no ground. Add")
            + " buffer_km to say how far from them the event reaches.");
    Region zone = place.isFile() ? null : zone(place, field, host);
    if (known.regions.size() > Known.MOST_KEPT) {
      known.regions.clear();
    }
    Region region =
        known.regions.computeIfAbsent(
            List.of(zone == null ? place : zone, bufferM, widenPolygons),
            unused -> ground(place, zone, bufferM, widenPolygons));
    return map.usableArea(region, name(place));
  }

  private Region ground(InputFile place, @Nullable Region zone, double bufferM, boolean widen) {
    List<Geometry> shapes = zone == null ? shapes(place) : List.of(zone.geometry());
    if (!widen && !hasPointsOrLines(place) && !shapes.stream().allMatch(this::isPen)) {
      return zone == null ? frame.loader(host.inputs()).region(place) : zone;
    }
    List<Geometry> parts = new ArrayList<>();
    for (Geometry shape : shapes.stream().filter(shape -> !shape.isEmpty()).toList()) {
      boolean widened = bufferM > 0 && (widen || shape.getDimension() < 2);
      parts.add(atLeastACell(widened ? shape.buffer(bufferM, 16) : shape));
    }
    Geometry extent = Polygons.FACTORY.toGeometry(frame.extent());
    long off = shapes.stream().filter(shape -> !shape.intersects(extent)).count();
    if (off > 0 && off < shapes.size()) {
      host.inputs()
          .warn(
              (off + " of the " + shapes.size() + " places in " + name(place) + " lie off the map.")
                  + " Check their coordinates, or take them out of the event's file.");
    }
    parts.removeIf(Geometry::isEmpty);
    BadInput.unless(
        parts.stream().anyMatch(extent::intersects),
        name(place) + " lies off the map. Check its coordinates and its projection.");
    return Region.of(OverlayNGRobust.union(parts, Polygons.FACTORY));
  }

  private boolean isPen(Geometry shape) {
    Grid grid = frame.grid();
    return grid != null && shape.getArea() <= PEN_CELLS * 1e6 * grid.cellAreaKm2();
  }

  /** A model counts a cell by its centre, so a shape that holds no centre takes its whole cell. */
  private Geometry atLeastACell(Geometry shape) {
    Grid grid = frame.grid();
    if (grid == null) {
      return shape.getDimension() == 2 ? shape : shape.buffer(POINT_RADIUS_M);
    }
    if (shape.getDimension() == 2 && !Cover.CENTRE.cells(shape, grid).isEmpty()) {
      return shape;
    }
    BitSet cells =
        Cover.TOUCHED.cells(shape.getDimension() == 2 ? shape.getInteriorPoint() : shape, grid);
    List<Geometry> squares = cells.stream().mapToObj(cell -> square(cell, grid)).toList();
    return squares.isEmpty()
        ? Polygons.FACTORY.createPolygon()
        : OverlayNGRobust.union(squares, Polygons.FACTORY);
  }

  private static Geometry square(int cell, Grid grid) {
    int column = grid.column(cell);
    int row = grid.row(cell);
    return Polygons.rectangle(
        grid.westX() + column * grid.cellWidth(),
        grid.northY() - (row + 1) * grid.cellHeight(),
        grid.westX() + (column + 1) * grid.cellWidth(),
        grid.northY() - row * grid.cellHeight());
  }

  private boolean hasPointsOrLines(InputFile place) {
    return place.isFile()
        && shapes(place).stream().anyMatch(shape -> !shape.isEmpty() && shape.getDimension() < 2);
  }

  /** Each single point, line or polygon of a file. One that is off the map is empty. */
  private List<Geometry> shapes(InputFile file) {
    return known.shapes.computeIfAbsent(
        file,
        unused -> {
          List<Geometry> parts = new ArrayList<>();
          frame
              .loader(host.inputs())
              .nearbyVectors(file)
              .features()
              .forEach(f -> split(f.geometry(), parts));
          return parts;
        });
  }

  private static void split(Geometry shape, List<Geometry> parts) {
    if (shape instanceof GeometryCollection several) {
      for (int i = 0; i < several.getNumGeometries(); i++) {
        split(several.getGeometryN(i), parts);
      }
    } else {
      parts.add(shape);
    }
  }

  private static String name(InputFile place) {
    return place.isFile() ? String.valueOf(place.path().getFileName()) : "the zone " + place;
  }
}
