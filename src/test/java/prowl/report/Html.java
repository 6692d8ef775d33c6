package prowl.report;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a page without a browser. */
record Html(String markup) {
  static Html of(Path file) throws IOException {
    String all = Files.readString(file);
    return new Html(all.substring(all.indexOf("<body>"), all.indexOf("<footer>")));
  }

  /** What a reader sees, with a bar between a table's cells. */
  String text() {
    StringBuilder shown = new StringBuilder();
    for (String part : markup.split("</script>", -1)) {
      shown.append(part, 0, part.contains("<script") ? part.indexOf("<script") : part.length());
    }
    return unescaped(shown.toString().replaceAll("</t[dh]>", "|").replaceAll("<[^>]*>", ""));
  }

  List<String> headings(String tag) {
    return Pattern.compile("<" + tag + ">([^<]*)<")
        .matcher(markup)
        .results()
        .map(m -> unescaped(m.group(1)))
        .toList();
  }

  /** The data of the first drawn figure of that title. */
  JsonObject figure(String title) {
    for (String figure : markup.split("<figure", -1)) {
      if (figure.contains("json\">") && new Html(figure).headings("h3").contains(title)) {
        String json = figure.substring(figure.indexOf("json\">") + 6, figure.indexOf("</script>"));
        return JsonParser.parseString(json).getAsJsonObject();
      }
    }
    throw new AssertionError("no figure " + title + " among " + headings("h3"));
  }

  /** One array of one series of a chart: x, y, low or high. */
  List<Double> numbers(String title, int series, String part) {
    List<Double> numbers = new ArrayList<>();
    JsonObject one = figure(title).getAsJsonArray("series").get(series).getAsJsonObject();
    one.getAsJsonArray(part)
        .forEach(n -> numbers.add(n.isJsonNull() ? Double.NaN : n.getAsDouble()));
    return numbers;
  }

  private static String unescaped(String text) {
    return text.replace("&#61;", "=")
        .replace("&#39;", "'")
        .replace("&quot;", "\"")
        .replace("&#10;", "\n");
  }
}
