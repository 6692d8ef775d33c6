package prowl.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import prowl.figure.Figure;
import prowl.report.brief.Brief;
import prowl.report.render.Layout;
import prowl.report.render.ReportText;
import prowl.report.render.Section;
import prowl.support.AtomicFiles;
import prowl.support.Bundled;
import prowl.support.Internal;
import prowl.support.Warnings;

/**
 * A page of figures, as one HTML file that opens offline. All its text is plain text. It stays
 * under 10 MB: a figure that is too large is thinned, and says so.
 *
 * <pre>{@code
 * new Page("Lynx", "Two reserves.").section("Growth", "", List.of(chart, table)).write(file);
 * }</pre>
 */
public final class Page {
  private static final String PLOTLY =
      "/META-INF/resources/webjars/plotly.js-dist-min/2.9.0/plotly.min.js";
  private static final List<String> SCRIPTS =
      List.of(
          PLOTLY,
          "chart-style.js",
          "chart-traces.js",
          "charts.js",
          "chart-files.js",
          "map-drawing.js",
          "maps.js",
          "page.js");
  private static final int MAX_ALARMS = 30;
  private static final int SHEET_LINES = 16;
  private static final int CHARACTERS_PER_LINE = 125;

  private final String title;
  private final String lead;
  private final List<String> alarms = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();
  private boolean hasBrief;
  private String byline = "Prowl";

  /** A page with a title and the paragraph under it, which may be empty. */
  public Page(String title, String lead) {
    this.title = title;
    this.lead = lead;
  }

  /** Adds a section: a heading, a paragraph that may be empty, and figures. */
  public Page section(String heading, String text, List<? extends Figure> figures) {
    Section section = section(heading);
    section.say(text);
    figures.forEach(section::add);
    return this;
  }

  /** Adds a warning that stands above all sections. */
  public Page alarm(String sentence) {
    alarms.add(Warnings.of(sentence));
    return this;
  }

  /** The alarms, and then the warnings among the sections' notes. */
  @Internal
  public List<String> warnings() {
    List<String> all = new ArrayList<>(alarms);
    sections.forEach(section -> all.addAll(section.warnings()));
    return Warnings.among(all);
  }

  /** Adds a section to be filled. It is left out if it stays empty. */
  @Internal
  public Section section(String heading) {
    Section section = new Section(heading);
    sections.add(section);
    return section;
  }

  /** Opens the page with a brief, and gives its section, to which a picture may be added. */
  @Internal
  public Section brief(Brief brief) {
    Section section = new Section("In brief").asBrief();
    section.say(brief.question());
    brief.sentences().forEach(section::say);
    brief.table().ifPresent(section::add);
    sections.add(0, section);
    hasBrief = true;
    return section;
  }

  @Internal
  public void byline(String text) {
    byline = text;
  }

  /** Writes the file whole, or leaves it as it was. */
  public void write(Path file) throws IOException {
    Layout layout = new Layout(sections);
    List<String> warnings = new ArrayList<>(ReportText.firstOf(warnings(), MAX_ALARMS, "warning"));
    if (layout.leftOut() > 0) {
      warnings.add(
          "This page has no room for " + ReportText.count(layout.leftOut(), "more figure") + ".");
    }
    int onSheet = hasBrief ? fitOnSheet(warnings) : 0;
    Map<String, Object> scope =
        Map.of(
            "title", ReportText.clipped(title),
            "lead", ReportText.clipped(lead),
            "byline", ReportText.clipped(byline),
            "alarms", warnings.subList(onSheet, warnings.size()),
            "briefAlarms", briefAlarms(warnings, onSheet),
            "hasBrief", hasBrief,
            "sections", layout.scopes(),
            "style", text("page.css"),
            "version", Bundled.version());
    AtomicFiles.write(file, out -> write(scope, out));
  }

  /** How many of the warnings there is room for in the brief. The rest follow it. */
  private static int fitOnSheet(List<String> warnings) {
    int count = 0;
    int lines = 0;
    while (count < warnings.size()) {
      lines += 2 + warnings.get(count).length() / CHARACTERS_PER_LINE;
      if (lines > SHEET_LINES) {
        break;
      }
      count++;
    }
    return count;
  }

  private static List<String> briefAlarms(List<String> warnings, int onSheet) {
    List<String> shown = new ArrayList<>(warnings.subList(0, onSheet));
    if (onSheet < warnings.size()) {
      shown.add(
          "Read the " + ReportText.count(warnings.size() - onSheet, "further warning") + " below.");
    }
    return shown;
  }

  private static void write(Map<String, Object> scope, OutputStream out) throws IOException {
    Writer html = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    new DefaultMustacheFactory()
        .compile(new StringReader(text("page.mustache")), "page")
        .execute(html, scope)
        .flush();
    for (String script : SCRIPTS) {
      out.write("<script>\n".getBytes(UTF_8));
      try (InputStream in = open(script)) {
        in.transferTo(out);
      }
      out.write("\n</script>\n".getBytes(UTF_8));
    }
    out.write("</body>\n</html>\n".getBytes(UTF_8));
  }

  private static String text(String resource) throws IOException {
    try (InputStream in = open(resource)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static InputStream open(String resource) throws IOException {
    InputStream in = Page.class.getResourceAsStream(resource);
    if (in == null) {
      throw new IOException(resource + " is missing from Prowl's jar; build it again");
    }
    return in;
  }
}
