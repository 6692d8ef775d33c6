package prowl.experiment.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import prowl.figure.Described;
import prowl.figure.Facts;
import prowl.figure.Layer;
import prowl.figure.Mark;
import prowl.figure.Scene;
import prowl.landscape.Grid;
import prowl.landscape.Raster;

/** Copies scenes so that they no longer follow the live animals, and are of bounded size. */
public final class Snapshots {
  static final int MAX_CELLS = 700_000;
  static final int MAX_MARKS = 50_000;

  private record Copied(Raster original, Raster copy) {}

  private final Map<String, Copied> latest = new HashMap<>();
  private long weight;

  public Scene of(Scene scene, boolean withFacts) {
    weight = 0;
    StringBuilder caption = new StringBuilder(scene.caption());
    List<Layer> layers = new ArrayList<>();
    for (Layer layer : scene.layers()) {
      if (layer instanceof Layer.Quantities q) {
        Raster raster = raster(q.name(), q.raster(), caption);
        layers.add(new Layer.Quantities(q.name(), q.unit(), raster, q.lowColour(), q.highColour()));
      } else if (layer instanceof Layer.Classes c) {
        layers.add(new Layer.Classes(c.name(), raster(c.name(), c.raster(), caption), c.styles()));
      } else if (layer instanceof Layer.Marks m) {
        layers.add(new Layer.Marks(m.name(), m.legend(), marks(m, withFacts, caption)));
      }
    }
    return new Scene(
        scene.title(),
        caption.toString().strip(),
        new Envelope(scene.extent()),
        scene.isMap(),
        scene.crs(),
        layers);
  }

  /** Roughly the bytes of memory that the latest copy added. */
  long weight() {
    return weight;
  }

  private List<Mark> marks(Layer.Marks layer, boolean withFacts, StringBuilder caption) {
    int every = Math.max(1, (layer.marks().size() + MAX_MARKS - 1) / MAX_MARKS);
    if (every > 1) {
      caption
          .append(" Of ")
          .append(layer.name().replace('_', ' '))
          .append(", one in " + every + " is shown.");
    }
    List<Mark> copies = new ArrayList<>();
    for (int i = 0; i < layer.marks().size(); i += every) {
      Mark mark = layer.marks().get(i);
      copies.add(new Mark(mark.geometry().copy(), mark.style(), withFacts ? frozen(mark) : null));
      weight += 120 + 44L * mark.geometry().getNumPoints();
    }
    return copies;
  }

  private static @Nullable Described frozen(Mark mark) {
    if (mark.subject() == null) {
      return null;
    }
    Facts facts = mark.subject().facts();
    return () -> facts;
  }

  /** Takes the middle cell of each block, since classes cannot be averaged. */
  private Raster raster(String name, Raster raster, StringBuilder caption) {
    Grid grid = raster.grid();
    int block = (int) Math.ceil(Math.sqrt((double) grid.cells() / MAX_CELLS));
    if (block > 1) {
      caption
          .append(" Of ")
          .append(name.replace('_', ' '))
          .append(", one cell in " + block * block + " is shown.");
    }
    Copied before = latest.get(name);
    if (before != null && before.original.equals(raster)) {
      return before.copy;
    }
    Raster copy = raster.thinned(block);
    latest.put(name, new Copied(raster, copy));
    weight += (long) Double.BYTES * copy.grid().cells();
    return copy;
  }
}
