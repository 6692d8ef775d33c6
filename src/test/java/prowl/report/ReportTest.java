package prowl.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.experiment.ResultFolder;
import prowl.testing.Prowl;

/** With survival 1 and no births the toy keeps its founders, so every number is known. */
class ReportTest {
  private static final String STILL =
      "[set]\n\"rates.survival\" = 1\n\"rates.birth\" = 0\nyears = 4\n";

  @TempDir Path folder;

  @Test
  void replicatesGiveFindingsEventsBurnInAndRisk() throws IOException {
    Html html =
        experiment(
            "a",
            "replicates = 4\n"
                + STILL
                + "burn_in = 4\n[[event]]\nkind = \"remove\"\nyear = 2\nshare = 1\n");

    assertThat(html.headings("h2"))
        .startsWith("In brief", "Findings")
        .endsWith("Settings", "Notes on the inputs", "How to repeat it", "Citation");
    assertThat(html.text())
        .contains(
            "died out in all 4 runs, and in half of them by year 2.3.",
            "The mean population went from 20 to 0 animals in 2.25 years.",
            "extinct at the end in all 4 runs, a risk of 100% (51% to 100%)",
            "Animals removed|20|",
            "Rates survival|1|0.8|",
            "prowl experiment ",
            "a.toml|settings|"
                + ResultFolder.open(folder.resolve("a")).manifest().inputs().get(0).sha256())
        .doesNotContain("released|0", "Catastrophes|0");
    assertThat(html.figure("Population").get("guides").toString())
        .contains(
            "\"burn-in\",\"vertical\":true,\"from\":0,\"to\":1",
            "100% of animals\",\"vertical\":true,\"from\":2,\"to\":2");
    assertThat(html.numbers("Risk through time", 1, "y"))
        .containsExactly(0., 0., 0., 0., 0., 0., 0., 0., 0., 1.);
    assertThat(html.numbers("Time to extinction", 0, "x")).containsExactly(2.5);
    assertThat(html.numbers("Time to extinction", 0, "y")).containsExactly(4.0);
  }

  @Test
  void aRiskThatNoRunMetStillHasItsInterval() throws IOException {
    assertThat(experiment("a", "replicates = 4\n" + STILL).text())
        .contains("stayed at 0% (0% to 49%)");
  }

  @Test
  void thePapersValueStandsBesideOursOnlyForItsSettings() throws IOException {
    String preset = "preset = \"immortal\"\n[set]\nfounders = ";
    assertThat(experiment("a", preset + 20).text())
        .contains("Population|20|30|animals|at the end|");
    assertThat(experiment("b", preset + 22).text()).doesNotContain("Paper|");
  }

  @Test
  void aDifferenceInALaterScenarioIsFound() throws IOException {
    String both = "[[scenario]]\nname = \"x\"\n[[scenario]]\nname = \"y\"\nset.founders = ";
    experiment("a", STILL + both + 7);
    experiment("b", STILL + both + 9);
    Prowl.run("report", folder.resolve("a"), folder.resolve("b"), "--out", folder);
    assertThat(Html.of(folder.resolve("comparison.html")).text())
        .contains("Settings that differ (y)", "|7|9|founders|", "by 0 to 2 animals in “b”");
  }

  @Test
  void aReportIsRemadeFromTheFolderAlone() throws IOException {
    experiment("a", "replicates = 2\n[set]\nburn_in = 4\n");
    Files.delete(folder.resolve("a.toml"));
    Path moved = Files.move(folder.resolve("a"), folder.resolve("b"));
    Path first = Files.move(moved.resolve("report.html"), folder.resolve("first.html"));

    assertThat(Prowl.run("report", moved).exit()).isZero();
    assertThat(moved.resolve("report.html")).hasSameBinaryContentAs(first);
  }

  @Test
  void oneKeyGivesACurveInRisingOrder() throws IOException {
    Html html = experiment("a", STILL + "[vary]\nfounders = [30, 10, 20]\n");
    assertThat(html.numbers("Population against founders", 0, "x")).containsExactly(10., 20., 30.);
    assertThat(html.numbers("Population against founders", 0, "y")).containsExactly(10., 20., 30.);
    assertThat(html.text())
        .contains(
            "from 10 animals (at 10 animals) to 30 animals (at 30 animals).",
            "In brackets: the founders.");
  }

  @Test
  void twoKeysGiveAHeatMapWithEachMeanInItsCell() throws IOException {
    String event = "[[event]]\nkind = \"remove\"\nyear = 1\ncount = 1\n";
    Html html =
        experiment(
            "a", STILL + event + "[vary]\nfounders = [20, 10]\n\"event.1.count\" = [1, 2, 3]\n");
    assertThat(html.figure("Population by both settings").toString())
        .contains("\"xs\":[1,2,3],\"ys\":[10,20],\"rows\":[[9,8,7],[19,18,17]]");
    assertThat(html.numbers("Population against number of animals removed", 0, "y"))
        .containsExactly(9., 8., 7.);
    assertThat(html.numbers("Population through time (number of animals removed = 3)", 1, "y"))
        .startsWith(10.)
        .endsWith(7.);
  }

  @Test
  void anEventThatVariesIsMarkedOnce() throws IOException {
    String event = "[[event]]\nkind = \"remove\"\nyear = 1\ncount = 1\n";
    Html html = experiment("a", STILL + event + "[vary]\n\"event.1.count\" = [2, 3]\n");
    assertThat(html.figure("Population through time").get("guides").toString())
        .contains("remove 2 or 3 animals");
  }

  @Test
  void moreKeysGiveTheMeanAgainstEach() throws IOException {
    String keys =
        "founders = [10, 20]\ncoat = [\"tawny\", \"jet_black\"]\nsteps_per_year = [1, 2]\n";
    Html html = experiment("a", STILL + "[vary]\n" + keys);
    assertThat(html.numbers("Population against founders", 1, "y")).containsExactly(10., 20.);
    assertThat(html.numbers("Population against coat", 1, "y")).containsExactly(15., 15.);
  }

  @Test
  void everySamplingDesignHasItsCharts() throws IOException {
    for (String kind : List.of("one-at-a-time", "latin-hypercube", "morris", "sobol", "abc")) {
      String design =
          "[design]\nkind = \""
              + kind
              + "\"\nsamples = 20\n[vary]\nfounders = { min = 5, max = 40 }\n";
      Html html =
          experiment(
              kind, STILL + design + (kind.equals("abc") ? "[observed]\npopulation = 12\n" : ""));
      String title = "Population against founders";
      assertThat(html.numbers(title, 0, "y")).isNotEmpty().isEqualTo(html.numbers(title, 0, "x"));
      ResultFolder.open(folder.resolve(kind))
          .findings()
          .figures()
          .forEach(f -> assertThat(html.text()).contains(f.title()));
    }
  }

  @Test
  void scenariosAreSetAgainstTheBaseline() throws IOException {
    String scenarios =
        "[[scenario]]\nname = \"now\"\n[[scenario]]\nname = \"few\"\nset = { founders = 12 }\n";
    Html html = experiment("a", "replicates = 2\n" + STILL + scenarios);
    assertThat(html.text())
        .contains(
            "In “few”, the population was lower by 8 animals.",
            "(animals)|20|12|founders|",
            "|-8|");
    assertThat(html.numbers("Population through time", 1, "y")).containsOnly(12.0);
  }

  @Test
  void aDifferenceBetweenTwoSingleRunsMayBeChance() throws IOException {
    String scenarios = "scenario = [{ name = 'now' }, { name = 'few', set = { founders = 12 } }]\n";
    assertThat(experiment("a", scenarios + STILL).text())
        .contains("lower by 8 animals, which may be chance");
  }

  @Test
  void foldersAreCompared() throws IOException {
    experiment("a", "replicates = 10\n" + STILL);
    experiment("b", "replicates = 20\n" + STILL + "founders = 5\n");
    Path page = folder.resolve("both.html");
    Object[] command = {"report", folder.resolve("a"), folder.resolve("b"), "--out", page};

    assertThat(Prowl.run(command).exit()).isZero();
    // Newcombe: 1 - hypot(1 - 0.8389, 0.2775) from Wilson's limits for 20 of 20 and 0 of 10.
    assertThat(Html.of(page).text())
        .contains(
            "b against a",
            "A range holds 9 in 10 runs, or all if there are under 20.",
            "|20|5|founders|",
            "Population|20|5|-15|",
            "+1 (0.68 to 1)",
            "not paired");
    assertThat(Html.of(page).numbers("Population through time", 1, "y")).containsOnly(5.0);
    assertThat(Prowl.run(command).err()).contains("already there", "--force");
    assertThat(Prowl.run("report", folder.resolve("a"), folder.resolve("a")).err())
        .contains("named twice");
    assertThat(Prowl.run("report", folder).exit()).isEqualTo(2);
  }

  @Test
  void foldersOfOneDesignAreComparedPointByPoint() throws IOException {
    String vary = "[vary]\nfounders = [10, 20]\n";
    experiment("a", "replicates = 2\n" + STILL + vary);
    experiment(
        "b",
        "replicates = 2\n" + STILL + vary + "[[event]]\nkind = \"remove\"\nyear = 1\ncount = 3\n");

    assertThat(
            Prowl.run("report", folder.resolve("a"), folder.resolve("b"), "--out", folder).exit())
        .isZero();
    assertThat(Html.of(folder.resolve("comparison.html")).text())
        .containsSubsequence(
            "How does “b” compare with “a”, case by case?",
            "Of 2 cases in “b”: the population does worse in 2.",
            "a (10 animals)|0% (0% to 66%)|0% (0% to 66%)|10|the baseline|",
            "b (10 animals)|0% (0% to 66%)|100% (34% to 100%)|7|3 fewer animals on average|",
            "Event 1: count|–|3|event.1.count|",
            "founders = 20 animals|20|17|-3|");
  }

  @Test
  void failedRunsAreSaidFirst() throws IOException {
    List<String> texts = new ArrayList<>();
    for (int every : List.of(1, 3)) {
      Path out = folder.resolve("every" + every);
      Prowl.run("run", "toy", "--set", "fail_every=" + every, "-n", 9, "--seed", 3, "--out", out);
      texts.add(Html.of(out.resolve("report.html")).text());
    }
    assertThat(texts.get(0)).contains("9 of 9 runs failed, so there are no results.");
    assertThat(texts.get(1))
        .containsSubsequence(
            "of 9 runs failed. Every number", "The mean population", "Failed runs");
  }

  @Test
  void aReportThatCannotBeWrittenCostsNoResults() throws IOException {
    experiment("a", "");
    Path out = folder.resolve("a");
    Files.delete(out.resolve("report.html"));
    Files.createDirectories(out.resolve("report.html/in the way"));

    Prowl run = Prowl.run("experiment", folder.resolve("a.toml"), "--out", out, "--resume");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err())
        .contains("results are complete, but their report could not be made", "prowl report");
    assertThat(ResultFolder.open(out).point(0).finishedRuns()).isEqualTo(1);
  }

  @Test
  void aVariedFieldOfAnEventIsNotShownWithAValueThatNoRunHad() throws IOException {
    String event = "[[event]]\nname = \"cull\"\nkind = \"remove\"\nyear = 3\ncount = 9\n";
    String vary = "[vary]\nevent.cull.count = [1, 2]\nevent.1.year = [1]\n";
    assertThat(experiment("a", STILL + event + vary).text())
        .contains("cull|remove|varied|count = varied|");
  }

  @Test
  void aComparisonOfDesignsSaysHowManyRunsAMeanIsFrom() throws IOException {
    String design =
        """
        replicates = 12
        measures = ["extinction_year"]
        set = { years = 3, rates.birth = 0, rates.survival = 0.8 }
        vary.founders = [1, 2]
        """;
    experiment("a", design);
    experiment("b", design);
    Prowl.run("report", folder.resolve("a"), folder.resolve("b"), "--out", folder);
    long died = ResultFolder.open(folder.resolve("a")).point(0).summary("extinction_year").runs();
    assertThat(Html.of(folder.resolve("comparison.html")).text())
        .contains(", from " + died + " runs|");
  }

  @Test
  void damagedScenesCostOnlyTheMaps() throws IOException {
    experiment("a", "");
    Files.writeString(folder.resolve("a/scenes.bin"), "");
    assertThat(Prowl.run("report", folder.resolve("a")).exit()).isZero();
    assertThat(Html.of(folder.resolve("a/report.html")).text())
        .contains("The maps are missing.", "Main results");
  }

  private Html experiment(String name, String text) throws IOException {
    String replicates = text.startsWith("replicates") ? "" : "replicates = 1\n";
    Path file =
        Files.writeString(
            folder.resolve(name + ".toml"), "model = \"toy\"\nseed = 1\n" + replicates + text);
    Prowl run = Prowl.run("experiment", file, "--threads", 1, "--out", folder.resolve(name));
    assertThat(run.exit()).as(run.err()).isZero();
    return Html.of(folder.resolve(name).resolve("report.html"));
  }
}
