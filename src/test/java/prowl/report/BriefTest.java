package prowl.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Difference;
import prowl.figure.Series;
import prowl.report.sections.Case;
import prowl.report.sections.TimeCharts;
import prowl.testing.Prowl;

/** With survival 1 and no births the toy keeps its founders, so every number is known. */
class BriefTest {
  private static final String STILL =
      "[set]\n\"rates.survival\" = 1\n\"rates.birth\" = 0\nyears = 4\n";

  @TempDir Path folder;
  private String terminal = "";

  private Html experiment(int replicates, String text) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.toml"),
            "model = \"toy\"\nseed = 1\nreplicates = " + replicates + "\n" + text);
    Prowl run = Prowl.run("experiment", file, "--threads", 1, "--out", folder.resolve("a"));
    assertThat(run.exit()).as(run.err()).isZero();
    terminal = run.out();
    return Html.of(folder.resolve("a/report.html"));
  }

  @Test
  void scenariosGetTheirRiskMedianAndDifferenceByAStatedYear() throws IOException {
    String scenarios =
        """
        start_year = 2030
        [[scenario]]
        name = "now"
        [[scenario]]
        name = "few"
        set = { founders = 12 }
        [[scenario]]
        name = "lost"
        event = [{ kind = "remove", year = 2031, count = 30 }]
        """;
    Html html = experiment(20, STILL + scenarios);
    String verdict =
        "By 2034 the population does worse under “few” and “lost” than in the baseline.";
    String warning = "Warning: Event 1 removed 20 of 30 animals";
    assertThat(html.text())
        .containsSubsequence(
            "How do the other 2 scenarios compare with “now”?",
            verdict,
            "Risk of extinction by 2034|Median population in 2034|Against the baseline|",
            "now|0% (0% to 16%)|20|the baseline|",
            "few|0% (0% to 16%)|12|8 fewer animals on average|",
            "lost|100% (84% to 100%)|0|risk 100 (77 to 100) points higher; 20 fewer animals on average|",
            warning,
            "20 of 20 runs of “lost”",
            "Findings",
            "Notes on the inputs",
            "names no classes");
    assertThat(terminal)
        .containsSubsequence(verdict, "8 fewer animals on average", warning, "Note: ");
    assertThat(terminal).containsOnlyOnce("  few ").doesNotContain("Change in");
    assertThat(html.numbers("Population through time", 0, "x")).startsWith(2030.0).endsWith(2034.0);
  }

  @Test
  void startingSmallIsNotCalledARiskOfFalling() throws IOException {
    assertThat(experiment(3, STILL + "founders = 6\n").text())
        .contains("Every run began under 10 animals.")
        .doesNotContain("ever falling");
    assertThat(terminal).contains("Every run began under 10").doesNotContain("100%", "Ever under");
  }

  @Test
  void twoExtinctPopulationsAreNotCalledTheSame() throws IOException {
    String lost = "[[event]]\nkind = \"remove\"\nyear = 1\nshare = 1\n";
    String scenarios =
        "[[scenario]]\nname = \"a\"\n[[scenario]]\nname = \"b\"\nset = { founders = 12 }\n";
    assertThat(experiment(3, STILL + lost + scenarios).text())
        .contains(
            "had died out by year 4 in every run of every scenario", "both died out in every run")
        .doesNotContain("was the same");
  }

  @Test
  void theMedianAndTheFanAreThoseOfTheRuns() throws IOException {
    Html html = experiment(21, "[set]\nyears = 3\n\"rates.birth\" = 0\n");
    double[] last = ResultFolder.open(folder.resolve("a")).point(0).values("population");
    Arrays.sort(last);
    assertThat(last[1]).isLessThan(last[19]);
    // Of 21 runs, the 5th, 50th and 95th percentiles are the 2nd, 11th and 20th.
    assertThat(terminal)
        .contains(
            "in year 3 is %s animals, and 9 in 10 runs end with %s to %s."
                .formatted((int) last[10], (int) last[1], (int) last[19]));
    var fan =
        html.figure("Population")
            .getAsJsonArray("series")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("fan");
    assertThat(fan.asList().stream().map(line -> line.getAsJsonArray().get(12).getAsDouble()))
        .containsExactly(last[1], last[5], last[10], last[15], last[19]);
  }

  @Test
  void aSweepNamesItsBestAndWorstCaseInWords() throws IOException {
    String event = "[[event]]\nname = \"cull\"\nkind = \"remove\"\nyear = 1\nshare = 0.1\n";
    String text =
        experiment(2, STILL + event + "[vary]\n\"event.cull.share\" = [0.5, 0.1, 0.75]\n").text();
    assertThat(text.substring(0, text.indexOf("The best case has")))
        .contains(
            "Best case for the population: share of animals removed by “cull” = 10%.",
            "Worst case: share of animals removed by “cull” = 75%.", "13 fewer animals")
        .doesNotContain("event.cull.share");
  }

  @Test
  void ofCasesThatEndAlikeTheBestKeptItsAnimalsLongest() throws IOException {
    String event = "[[event]]\nkind = \"remove\"\nyear = 1\nshare = 1\n";
    String vary = "[vary]\n\"event.1.year\" = [2, 3, 1]\n\"event.1.share\" = [0.5, 1]\n";
    experiment(2, STILL + event + vary);
    assertThat(terminal)
        .contains(
            "year of the removal = 3; share of animals removed = 50% (2 other cases ended the same).",
            "Worst case: year of the removal = 1; share of animals removed = 100% (2 other");
  }

  @Test
  void theBriefDrawsALongRunOnceAYear() throws IOException {
    Html html = experiment(2, STILL.replace("years = 4", "years = 12"));
    Case only = Case.of(ResultFolder.open(folder.resolve("a")), 0);
    Series line = TimeCharts.futures(List.of(only)).orElseThrow().series().get(0);
    assertThat(line.x()).hasSize(13).startsWith(0, 1).endsWith(12);
    assertThat(line.fan().orElseThrow().percentile(95)).hasSize(13).containsOnly(20);
    assertThat(html.numbers("Population", 0, "x")).hasSize(49);
  }

  @Test
  void aSensitivityAnalysisNamesItsLeadingKeysInOrder() throws IOException {
    String event = "[[event]]\nname = \"cull\"\nkind = \"remove\"\nyear = 1\ncount = 1\n";
    String vary =
        "\"event.cull.year\" = [1, 2]\n\"event.cull.count\" = [1, 4]\nfounders = [20, 50]\n";
    experiment(2, STILL + event + "[design]\nkind = \"one-at-a-time\"\n[vary]\n" + vary);
    assertThat(terminal)
        .contains(
            "in order: 1. Founders (a change of 30 animals); 2. Number of animals removed by “cull” (a change of 3 animals). The effect of 1 other setting cannot be told from chance.");
  }

  @Test
  void roundingIsNotPrintedAsADifference() {
    Difference d =
        Difference.between(new double[] {0.1, 0.2, 0.3}, new double[] {0.3, 0.2, 0.1}, 0, false);
    assertThat(new Difference(0.3, 0.1 + 0.2, -1.11e-16, 1.11e-16).shown().text()).isEqualTo("0");
    assertThat(d.shown().text()).startsWith("0 (");
  }
}
