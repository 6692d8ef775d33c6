package prowl.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.HeatMap;
import prowl.figure.Layer;
import prowl.figure.Mark;
import prowl.figure.Scene;
import prowl.figure.Series;
import prowl.figure.Style;
import prowl.figure.Table;
import prowl.landscape.Grid;
import prowl.landscape.Raster;
import prowl.testing.Prowl;

@Tag("slow")
class BrowserTest {
  private static final String SCRIPT = "</script><script>x()</script>";
  private static final String PLOTLY = "<b>a</b><br>&amp;%{x}$y$";

  @TempDir Path folder;

  @Test
  void aReportDrawsAndPlaysAndShowsNamesAsText() throws IOException, InterruptedException {
    String fileName = File.separatorChar == '/' ? "<script>y().toml" : "y.toml";
    Path file = folder.resolve(fileName);
    Files.writeString(
        file,
        """
        model = "toy"
        title = "SCRIPT"
        replicates = 3
        seed = 1
        [[scenario]]
        name = "PLOTLY"
        [[scenario]]
        name = "SCRIPT"
        [[scenario.event]]
        kind = "remove"
        name = "<img src=a><a href=b>c</a>"
        year = 1
        share = 0.9
        """
            .replace("SCRIPT", SCRIPT)
            .replace("PLOTLY", PLOTLY));
    Prowl run = Prowl.run("experiment", file, "--threads", 1, "--out", folder.resolve("out"));
    assertThat(run.exit()).as(run.err()).isZero();

    Chromium.Seen seen = Chromium.open(folder.resolve("out/report.html"), folder);

    assertSound(seen);
    assertThat(seen.drawn())
        .contains("Population through time", "Risk of falling under 10 animals");
    assertThat(seen.texts()).contains(SCRIPT, PLOTLY).anyMatch(text -> text.endsWith(fileName));
    assertThat(seen.chartTexts())
        .contains(
            SCRIPT, PLOTLY, "<img src=a><a href=b>c</a>", "Time (years)", "Population (animals)");
    assertThat(seen.clock()).containsExactly("Year 0, step 0", "Year 10, step 40");
    assertThat(seen.pictureChanged()).isTrue();
  }

  @Test
  void everyKindOfFigureIsDrawnAndSaved() throws IOException, InterruptedException {
    double[] x = {0, 1};
    Series bars = Series.of("=1+1", Series.Kind.BARS, x, new double[] {0.5, Double.NaN});
    Axis names =
        Axis.categories(
            "Who", List.of("<i>b</i>", "a name long enough to turn the bars on their side"));
    Axis number = Axis.of("<sub>n</sub>", "km2");
    List<Double> two = List.of(0.0, 1.0);
    Grid grid = Grid.of(2, 2, 500);
    List<Style> styles = List.of(Style.area(SCRIPT, 0xFF0000, 1), Style.area("blue", 0x0000FF, 1));
    Raster classes = Raster.wrap(grid, new double[] {0, 1, Double.NaN, 0});
    Path page = folder.resolve("page.html");
    new Page("A page", "")
        .section(
            "Figures",
            "",
            List.of(
                new Chart(
                    "Bars",
                    PLOTLY,
                    names,
                    number,
                    List.of(bars.withInterval(x, new double[] {1, 2}))),
                new Chart(
                        "Log",
                        "",
                        number,
                        Axis.log("Size", "kg"),
                        List.of(Series.of("", Series.Kind.POINTS, x, new double[] {1, 500})))
                    .with(Chart.Guide.atY(PLOTLY, 20)),
                new HeatMap("Heat", "", number, names, number, two, two, List.of(two, two)),
                new Table("Table", "", List.of("Name"), List.of(List.of(PLOTLY))),
                Scene.map(
                    "Map",
                    "Synthetic.",
                    grid.extent(),
                    null,
                    List.of(
                        new Layer.Classes("kinds", classes, styles),
                        new Layer.Marks(
                            "names",
                            List.of(),
                            List.of(
                                Mark.at(
                                    grid.centre(3),
                                    Style.point(SCRIPT, 0, Style.Symbol.LABEL, 13),
                                    null)))))))
        .write(page);

    Chromium.Seen seen = Chromium.open(page, folder);

    assertSound(seen);
    assertThat(seen.drawn()).containsExactly("Bars", "Log", "Heat", "Map");
    assertThat(seen.chartTexts()).contains("<i>b</i>", "<sub>n</sub> (km²)", PLOTLY, "200");
    assertThat(seen.texts()).contains(SCRIPT, PLOTLY, "Synthetic.");
    assertThat(seen.corners())
        .containsExactly("255,0,0,255", "0,0,255,255", "0,0,0,0", "255,0,0,255");
    assertThat(seen.explored())
        .containsExactly(
            "whole 255,0,0,255",
            "zoomed 255,0,0,255",
            "dragged 0,0,255,255",
            "reset 255,0,0,255",
            "off 0,0,0,0",
            "on 255,0,0,255");
    assertThat(seen.hint()).contains("To zoom", "Reset");
    assertThat(seen.saved()).hasSize(3);
    assertThat(seen.saved().get(0)).startsWith("bars.svg data:image/svg+xml,<svg");
    assertThat(seen.saved().get(1))
        .startsWith("bars.csv")
        .contains("\n\"'=1+1\",\"<i>b</i>\",0.5,0,1\n");
    assertThat(seen.saved().get(2)).startsWith("map.png data:image/png");
  }

  private static void assertSound(Chromium.Seen seen) {
    assertThat(seen.errors()).isEmpty();
    assertThat(seen.requests()).hasSize(2).startsWith("end");
    assertThat(seen.blank()).isEmpty();
    assertThat(seen.markup()).isEmpty();
  }
}
