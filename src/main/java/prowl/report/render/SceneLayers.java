package prowl.report.render;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import prowl.figure.Layer;
import prowl.figure.Mark;
import prowl.figure.Style;
import prowl.landscape.Raster;
import prowl.support.Wording;

/** The layers, styles and legend of some frames. Each is kept once, however many frames have it. */
final class SceneLayers {
  private static final int MAX_CELLS = 720_000;
  private static final int MAX_MARKS = 32_000;
  private static final int MAX_LEGEND = 40;
  private static final int MAX_CODE = 255;

  private final Canvas canvas;
  private final int halvings;

  private final Scales scales;
  private final Map<String, Integer> layers = new LinkedHashMap<>();
  private final Map<String, Integer> styles = new LinkedHashMap<>();
  private final IdentityHashMap<Style, Integer> stylesSeen = new IdentityHashMap<>();
  private final Map<String, Placed> latestRasters = new HashMap<>();
  private final Map<String, String> legend = new LinkedHashMap<>();
  private final Map<String, String> thinned = new LinkedHashMap<>();
  private final Map<String, Integer> names = new LinkedHashMap<>();
  private long bytes;

  /** The place among the names of the layer that is being added. */
  private int current;

  private record Placed(Raster raster, int place) {}

  SceneLayers(Scales scales, Canvas canvas, int halvings) {
    this.scales = scales;
    this.canvas = canvas;
    this.halvings = halvings;
  }

  /** Returns the layer's place among those written. */
  int add(Layer layer) {
    current = names.computeIfAbsent(layer.name(), name -> names.size());
    if (layer instanceof Layer.Marks marks) {
      return place(marks(marks));
    }
    Raster raster =
        layer instanceof Layer.Quantities q ? q.raster() : ((Layer.Classes) layer).raster();
    Placed latest = latestRasters.get(layer.name());
    if (latest == null || !latest.raster.equals(raster)) {
      latest = new Placed(raster, place(cells(layer, raster)));
      latestRasters.put(layer.name(), latest);
    }
    return latest.place;
  }

  long bytes() {
    return bytes;
  }

  String thinning() {
    return ReportText.clipped(String.join(" ", thinned.values()));
  }

  void writeTo(Json json) {
    json.key("layers").raw("[" + String.join(",", layers.keySet()) + "]");
    json.key("names").open('[');
    names.keySet().forEach(name -> json.value(Wording.label(name)));
    json.close(']');
    json.key("styles").raw("[" + String.join(",", styles.keySet()) + "]");
    json.key("legend").raw("[" + String.join(",", legend.values()) + "]");
  }

  private int place(Json layer) {
    String text = layer.key("name").value(current).close('}').toString();
    if (layers.putIfAbsent(text, layers.size()) == null) {
      bytes += text.length();
    }
    return layers.getOrDefault(text, 0);
  }

  private Json marks(Layer.Marks layer) {
    layer.legend().forEach(this::explain);
    int[] shown = Thinning.scattered(layer.marks().size(), MAX_MARKS >> halvings);
    if (shown.length < layer.marks().size()) {
      String most = ReportText.count(shown.length, "mark");
      thinned.put(layer.name(), Wording.label(layer.name()) + " has at most " + most + ".");
    }
    Json json = new Json().open('{').key("marks").open('[');
    for (int place : shown) {
      Mark mark = layer.marks().get(place);
      canvas.addMark(mark.geometry(), style(mark.style()), json);
    }
    return json.close(']');
  }

  private Json cells(Layer layer, Raster raster) {
    int block =
        (int) Math.ceil(Math.sqrt((double) raster.grid().cells() / (MAX_CELLS >> halvings)));
    if (block > 1) {
      String share = " has one cell in " + block * block + ".";
      thinned.put(layer.name(), Wording.label(layer.name()) + share);
    }
    Json json = new Json().open('{');
    if (layer instanceof Layer.Classes classes) {
      canvas.addCells(raster.thinned(block), c -> c >= 0 && c < MAX_CODE ? (int) c + 1 : 0, json);
      json.key("classes").open('[');
      classes.styles().forEach(style -> json.value(style(style)));
      classes.styles().forEach(this::explain);
      json.close(']');
    } else if (layer instanceof Layer.Quantities q) {
      double least = scales.least(q);
      double most = scales.most(q);
      double perCode = most > least ? (most - least) / (MAX_CODE - 1) : 1;
      canvas.addCells(
          raster.thinned(block), v -> 1 + (int) Math.round((v - least) / perCode), json);
      json.key("low").value(q.lowColour()).key("high").value(q.highColour());
      String range =
          ReportText.number(least)
              + " to "
              + ReportText.number(most)
              + " "
              + Wording.unit(q.unit());
      explain(
          Wording.label(q.name()) + ", " + range.strip(),
          new Json().open('{').key("low").value(q.lowColour()).key("high").value(q.highColour()));
    }
    return json;
  }

  private void explain(Style style) {
    if (!style.label().isEmpty()) {
      explain(style.label(), new Json().open('{').key("style").value(style(style)));
    }
  }

  private void explain(String label, Json entry) {
    if (legend.size() < MAX_LEGEND) {
      entry.key("name").value(current);
      legend.putIfAbsent(label, entry.key("label").value(label).close('}').toString());
    } else if (!legend.containsKey(label)) {
      thinned.put("", "The legend has its first " + MAX_LEGEND + " entries.");
    }
  }

  private int style(Style style) {
    Integer known = stylesSeen.get(style);
    if (known == null) {
      Json json = new Json().open('{').key("colour").value(style.colour() & 0xFFFFFF);
      json.key("opacity").value(style.opacity()).key("size").value(style.sizePx());
      if (style.symbol() == Style.Symbol.LABEL) {
        json.key("text").value(style.label());
      }
      json.key("symbol").value(style.symbol().name().toLowerCase(Locale.ROOT)).close('}');
      known = styles.computeIfAbsent(json.toString(), text -> styles.size());
      stylesSeen.put(style, known);
    }
    return known;
  }
}
