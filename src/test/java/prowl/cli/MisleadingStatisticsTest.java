package prowl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.engine.Measure;
import prowl.statistics.Interval;
import prowl.statistics.Tally;
import prowl.testing.Folders;
import prowl.testing.Prowl;

/** Numbers that are easily misread say what they are, or are not given. */
class MisleadingStatisticsTest {
  @TempDir Path temp;

  private Prowl run(String model, String folder, int runs, String... settings) {
    List<Object> words =
        new ArrayList<>(
            List.of("run", model, "-n", runs, "--seed", 1, "--out", temp.resolve(folder)));
    for (String setting : settings) {
      words.addAll(List.of("--set", setting));
    }
    return Prowl.run(words.toArray());
  }

  private Prowl experiment(String text) throws IOException {
    return Prowl.run(
        "experiment", Files.writeString(temp.resolve("e.toml"), text), "--out", temp.resolve("e"));
  }

  @Test
  void growthCountsTheRunsThatDiedOut() throws IOException {
    String out = run("felid-viability", "a", 1000, "founders=1", "survival.breeder=0.7").out();
    Matcher factor = Pattern.compile("Realised growth: a factor of ([\\d.]+)").matcher(out);
    assertThat(factor.find()).isTrue();
    // The leading eigenvalue of the stage matrix is 0.828.
    assertThat(Double.parseDouble(factor.group(1))).isCloseTo(0.828, within(0.03));
    assertThat(Files.readString(temp.resolve("a/report.html")))
        .contains("a factor of " + factor.group(1))
        .doesNotContain("Realised growth rate</td><td class=\"number");
  }

  @Test
  void noIntervalOfACountGoesBelowZero() throws IOException {
    run("toy", "a", 4, "founders=3", "years=6");
    List<Map<String, String>> rows = Folders.rows(temp.resolve("a/summary.csv"));
    Map<String, String> population = rows.get(0);
    double mean = Double.parseDouble(population.get("mean"));
    assertThat(Double.parseDouble(population.get("high"))).isGreaterThan(2 * mean);
    assertThat(population).containsEntry("low", "0").containsEntry("measured_when", "at the end");
    assertThat(rows.get(1)).containsEntry("measured_when", "mean over time");
  }

  @Test
  void anIntervalOfSignedValuesMayGoBelowZero() {
    assertThat(Measure.intervalOfMean(Tally.of(-1, 2, 9), "animals").low()).isLessThan(-1);
    assertThat(Measure.intervalOfMean(Tally.of(0.1, 0.9, 1), "share"))
        .isEqualTo(new Interval(0, 1));
  }

  @Test
  void foldersOfDifferentLengthsAreComparedWithAWarning() {
    run("toy", "short", 2, "years=2");
    run("toy", "long", 2, "years=10");
    run("toy", "other", 2, "years=2", "founders=30");
    assertThat(compare("short", "long")).contains("Warning: ", "years is 2 against 10");
    assertThat(compare("short", "other")).doesNotContain("Warning");
  }

  private String compare(String one, String other) {
    return Prowl.run(
            "report",
            temp.resolve(one),
            temp.resolve(other),
            "--out",
            temp.resolve(other + ".html"))
        .out();
  }

  @Test
  void scenariosOfDifferentLengthsAreWarnedOfAndTimeAveragesAreLabelled() throws IOException {
    String out =
        experiment(
                """
        model = "toy"
        measures = ["females", "population"]
        [[scenario]]
        name = "a"
        [[scenario]]
        name = "b"
        set.years = 3
        """)
            .out();
    assertThat(out).contains("years is 10 against 3").containsSubsequence("(mean over", "time)");
  }

  @Test
  void abcSaysThatItMatchesATimeAverage() throws IOException {
    String out =
        experiment(
                """
        model = "toy"
        design = { kind = "abc", samples = 10 }
        vary."rates.survival" = { min = 0.5, max = 0.9 }
        observed.females = 8
        """)
            .out();
    assertThat(out).contains("Warning: [observed] females is matched to each run's mean over time");
  }
}
