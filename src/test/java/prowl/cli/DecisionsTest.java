package prowl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static prowl.testing.Folders.csvFiles;
import static prowl.testing.Folders.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prowl.experiment.Batch;
import prowl.experiment.design.Plan;
import prowl.statistics.Bounded;
import prowl.statistics.Tally;
import prowl.statistics.WeightedSample;
import prowl.support.BadInput;
import prowl.testing.Prowl;

/** Uncertain keys, and the table, fit and search designs, from the command line. */
class DecisionsTest {
  private static final String FIT =
      """
      [set]
      start_year = 2000
      years = 8
      steps_per_year = 1
      founders = 100
      [design]
      kind = "fit"
      samples = 80
      observations = "counts.csv"
      [vary]
      rates.survival = { min = 0.5, max = 0.95 }
      fail_every = [0, 0]
      """;

  /**
   * Fifty females have 0.4 young each, and then 0.75 of the adults live: a factor of 0.95 a year.
   */
  private static final String COUNTS =
      "year,measure,value,se\n2002,population,90,4\n2004,population,81,4\n2007,population,70,4\n";

  private static final String SEARCH =
      """
      [set]
      steps_per_year = 1
      rates = { survival = 0.5, birth = 0 }
      years = 1
      [design]
      kind = "search"
      [vary]
      founders = { min = 1, max = 12 }
      [goal]
      measure = "extinct"
      at_most = 0.1
      [cost]
      founders = 2.5
      """;

  @TempDir Path temp;

  private Prowl experiment(String folder, String text, Object... flags) throws IOException {
    Path file =
        Files.writeString(temp.resolve(folder + ".toml"), "model = 'toy'\nseed = 1\n" + text);
    return Prowl.run(
        Stream.concat(
                Stream.of("experiment", file, "--out", temp.resolve(folder)), Stream.of(flags))
            .toArray());
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(temp.resolve(name), text);
  }

  private List<String> column(String file, String name) throws IOException {
    return rows(temp.resolve(file)).stream().map(row -> row.get(name)).toList();
  }

  private double[] numbers(String file, String name) throws IOException {
    return column(file, name).stream().mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void eachReplicateDrawsValuesThatEveryPointAndScenarioShares() throws IOException {
    Prowl done =
        experiment(
            "a",
            """
        replicates = 40
        set.years = 4
        vary.founders = [30, 40]
        [uncertain]
        rates.survival = { mean = 0.7, sd = 0.15 }
        "span.2" = { min = 2, max = 3 }
        [[scenario]]
        name = "doubted"
        [[scenario]]
        name = "known"
        set.rates.survival = 0.8
        """);
    List<String> drawn = column("a/runs.csv", "rates.survival");
    assertThat(drawn.subList(0, 40)).doesNotHaveDuplicates().isEqualTo(drawn.subList(40, 80));
    assertThat(drawn.subList(80, 160)).containsOnly("0.8");
    assertThat(column("a/runs.csv", "survival")).as("the value in force").isEqualTo(drawn);
    assertThat(rows(temp.resolve("a/uncertainty.csv")).get(0))
        .containsEntry("parameter", "rates.survival")
        .containsEntry("distinct", "1");
    assertThat(done.out()).contains("depends most on");
    Prowl.run("experiment", temp.resolve("a/experiment.toml"), "--out", temp.resolve("again"));
    assertThat(csvFiles(temp.resolve("again"))).isEqualTo(csvFiles(temp.resolve("a")));
  }

  @Test
  void aPosteriorGivesWholeRowsByWeightAndTheFolderOutlivesItsFile() throws IOException {
    write("post.csv", "Rates.Survival;rates.birth;weight\n0,6;0,1;3\n0,9;0,2;1\n0,1;0,3;0\n");
    write("p.toml", "years = 1\n[uncertain]\nposterior = 'post.csv'\n");
    Prowl.run(
        "run",
        "toy",
        "-p",
        temp.resolve("p.toml"),
        "-n",
        200,
        "--seed",
        1,
        "--out",
        temp.resolve("a"));
    List<String> pairs =
        rows(temp.resolve("a/runs.csv")).stream()
            .map(row -> row.get("survival") + " " + row.get("birth"))
            .toList();
    assertThat(pairs).containsOnly("0.6 0.1", "0.9 0.2");
    assertThat(Collections.frequency(pairs, "0.9 0.2")).isBetween(32, 68);
    Files.delete(temp.resolve("post.csv"));
    assertThat(Prowl.run("report", temp.resolve("a")).exit()).isZero();
    Prowl.run(
        "run",
        "toy",
        "-p",
        temp.resolve("a/parameters.toml"),
        "--set",
        "rates.birth=0.7",
        "--seed",
        1,
        "--out",
        temp.resolve("b"));
    assertThat(rows(temp.resolve("b/runs.csv")).get(0))
        .containsEntry("birth", "0.7")
        .containsEntry("rates.survival", pairs.get(0).split(" ", -1)[0])
        .doesNotContainKey("rates.birth");
  }

  @Test
  void eachJobOfALoopDrawsValuesOfItsOwn() throws IOException {
    write("p.toml", "years = 3\n[uncertain]\nrates.survival = { min = 0.3, max = 1 }\n");
    Path file = temp.resolve("p.toml");
    Prowl.run(
        "loop",
        "toy",
        "-p",
        file,
        "-seed",
        1,
        "-repeat",
        40,
        "-quiet",
        "--no-report",
        "--out",
        temp.resolve("a"));
    assertThat(column("a/runs.csv", "survival"))
        .doesNotHaveDuplicates()
        .isEqualTo(column("a/runs.csv", "rates.survival"));
    Map<String, String> first = rows(temp.resolve("a/uncertainty.csv")).get(0);
    assertThat(Double.parseDouble(first.get("share_of_variance"))).isGreaterThan(0.4);
  }

  @Test
  void anUncertainKeyIsNotTakenForChanceInASensitivityAnalysis() throws IOException {
    // With no deaths and no births, the population is the founders, and the seed changes nothing.
    experiment(
        "a",
        """
        replicates = 4
        set = { years = 1, rates.survival = 1, rates.birth = 0 }
        design = { kind = "morris", samples = 2 }
        vary."span.2" = { min = 2, max = 3 }
        uncertain.founders = { min = 10, max = 90 }
        """,
        "--no-report");
    assertThat(rows(temp.resolve("a/sensitivity.csv")))
        .filteredOn(row -> row.get("measure").equals("population"))
        .extracting(row -> row.get("noise"))
        .containsExactly("0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "uncertain = { 'event.1.count' = [1], 'event.more.count' = [2] } | are the same key",
        "design.kind = 'fit';design.observations = 'counts.csv';vary = { 'event.1.count' = [1], 'event.more.count' = [2] } | one field of an event twice",
        "design = { kind = 'table', file = 'rows.csv' };[[scenario]];name = 'b';set.'event.1.count' = 3 | a scenario cannot also set it"
      })
  void anEventsFieldIsOneKeyByItsNameOrItsNumber(String lines, String cure) throws IOException {
    write("counts.csv", COUNTS);
    write("rows.csv", "event.more.count\n1\n");
    String event = "\n[[event]]\nname = 'more'\nkind = 'release'\nyear = 1\ncount = 1\n";
    Prowl refused = experiment("a", lines.replace(';', '\n') + event);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("a.toml", cure);
  }

  @Test
  void aFitWhoseTrialsAllFailIsNotOfferedForResuming() throws IOException {
    write("counts.csv", COUNTS);
    Prowl refused = experiment("a", FIT.replace("80", "10").replace("[0, 0]", "[1]"));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err())
        .contains("every trial run failed", "--force")
        .doesNotContain("--resume");
  }

  @Test
  void aTableRunsItsRowsAsAGridWould() throws IOException {
    write("rows.csv", "\"\",\"founders\",\"coat\"\n\"1\",5,\"tawny\"\n\"2\",9,\"tawny\"\n");
    experiment("table", "replicates = 3\n[design]\nkind = 'table'\nfile = 'rows.csv'");
    experiment("grid", "replicates = 3\n[vary]\nfounders = [5, 9]\ncoat = ['tawny']");
    assertThat(csvFiles(temp.resolve("table"))).isEqualTo(csvFiles(temp.resolve("grid")));
    write("rows.csv", "founders,rates.survival\n5,0.5\n9,80\n");
    assertThat(Prowl.run("report", temp.resolve("table")).exit()).isZero();
    assertThat(experiment("bad", "[design]\nkind = 'table'\nfile = 'rows.csv'").err())
        .contains("rows.csv: line 3", "rates.survival");
    write("rows.csv", "founders,remarks\n5,small\n");
    assertThat(experiment("bad", "[design]\nkind = 'table'\nfile = 'rows.csv'").err())
        .contains("unknown key remarks", "Delete any column that is not for a key.");
  }

  @Test
  void aFitFindsTheRateAndGivesTheSameBytesOnAnyThreadsAndAfterAStop() throws IOException {
    write("counts.csv", COUNTS);
    Prowl done = experiment("a", FIT, "--threads", 2);
    Bounded survival =
        new WeightedSample(
                numbers("a/posterior.csv", "rates.survival"), numbers("a/posterior.csv", "weight"))
            .middle90();
    assertThat(0.75).isBetween(survival.low(), survival.high());
    assertThat(survival.high() - survival.low()).isLessThan(0.15);
    // Left to themselves, runs from the posterior would be twice as widely spread in 2007.
    Tally in2007 =
        Tally.of(
            rows(temp.resolve("a/series.csv")).stream()
                .filter(row -> row.get("calendar_year").equals("2007"))
                .mapToDouble(row -> Double.parseDouble(row.get("population")))
                .toArray());
    assertThat(in2007.mean()).isCloseTo(70, within(4.0));
    assertThat(in2007.sd()).isLessThan(10);
    assertThat(done.out())
        .contains("effective sample size", "say little or nothing about “Fail every” (fail_every)")
        .doesNotContain("cannot reach", "nothing about “Rates", "miss the latest counts");

    Plan plan = Plan.read(temp.resolve("a.toml"));
    Batch stopped =
        Batch.of(plan)
            .into(temp.resolve("b"))
            .threads(1)
            .listener(
                new Batch.Listener() {
                  @Override
                  public void beganRound(int round, String purpose, long runs) {
                    BadInput.unless(round < 2, "stopped");
                  }
                });
    assertThatThrownBy(stopped::run).hasMessage("stopped");
    String trials = Files.readString(temp.resolve("b/trials.csv"));
    String edited = trials.replaceFirst("(?s)^((?:[^\n]*\n){20}[^\n]*),\n", "$19,\n");
    assertThat(edited).isNotEqualTo(trials);
    write("b/trials.csv", edited.substring(0, trials.length() / 2));
    assertThat(experiment("b", FIT, "--resume").err()).doesNotContain("Round 1, fitting: 200 runs");
    assertThat(csvFiles(temp.resolve("b"))).isEqualTo(csvFiles(temp.resolve("a")));
    assertThat(experiment("b", FIT, "--resume").err()).doesNotContain("Round");
    assertThat(experiment("c", FIT, "--shard", "1/2").err()).contains("cannot be cut into shards");
  }

  @Test
  void aCountMayBeOfADifferenceOfMeasures() throws IOException {
    write("counts.csv", "year,measure,value,se\n2000,Population-Females + prey,150,1\n");
    experiment("a", FIT.replace("80", "10"));
    assertThat(rows(temp.resolve("a/fitted.csv")).get(0))
        .containsEntry("measure", "population - females + prey")
        .containsEntry("fitted_median", "150");
  }

  @Test
  void aFitWarnsOfCountsThatTheModelCannotReach() throws IOException {
    write("counts.csv", "year,measure,value,se\n2002,population,30,2\n2004,population,400,5\n");
    assertThat(experiment("a", FIT.replace("80", "30")).out())
        .contains("Warning: The model cannot reach");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2031,population,5,1,  | lies outside the run, which covers 2000 to 2008",
        "2003,populaton,5,1,   | Did you mean population",
        "2003,population,5,-1, | cannot be negative",
        "2003,population,5,1,A | there are no zones"
      })
  void aBadCountIsRefusedWithItsLine(String row, String cure) throws IOException {
    write("counts.csv", "year,measure,value,se,zone\n2002,population,90,4,\n" + row + "\n");
    Prowl refused = experiment("a", FIT);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("counts.csv: line 3", cure);
    assertThat(temp.resolve("a")).doesNotExist();
  }

  @Test
  void aSearchFindsTheCheapestPlanAndItsOwnRunsAreTheConfirmation() throws IOException {
    // Each founder dies with a chance of a half: the risk is 12.5% with three, and 6.25% with four.
    Prowl done = experiment("a", SEARCH);
    Map<String, String> chosen = rows(temp.resolve("a/plans.csv")).get(0);
    assertThat(chosen.get("founders") + " " + chosen.get("cost")).isIn("4 10", "5 12.5");
    assertThat(chosen).containsEntry("meets", "1").containsEntry("runs", "400");
    assertThat(Tally.of(numbers("a/runs.csv", "extinct")).mean())
        .isEqualTo(Double.parseDouble(chosen.get("mean")));
    assertThat(done.out()).contains("The cheapest plan");
    assertThat(Prowl.run("report", temp.resolve("a")).exit()).isZero();
    assertThat(Files.readString(temp.resolve("a/report.html")))
        .contains("Risk of extinction against cost");
  }

  @Test
  void aSearchWarnsOfIdleKeysInTheChosenPlanAndNotInItsRivals() throws IOException {
    write("known.csv", "id,sex,age_years\na,F,3\nb,M,4\n");
    Path file =
        Files.writeString(
            temp.resolve("a.toml"),
            """
            model = "carnivore"
            seed = 1
            replicates = 8
            set = { years = 1, capacity = 50, founders.males = 3 }
            design.kind = "search"
            vary = { founders.females = [9], founders.file = ["", "known.csv"] }
            goal = { measure = "population", at_least = 1 }
            cost.founders.females = 1
            """);
    Prowl done = Prowl.run("experiment", file, "--no-report", "--out", temp.resolve("a"));
    assertThat(done.out()).contains("The cheapest plan").doesNotContain("has no effect");
    assertThat(done.err()).startsWith("At the last value of each key in [vary]: The rates imply");
  }

  @Test
  void aSearchSaysWhenNoPlanWillDo() throws IOException {
    assertThat(experiment("a", "replicates = 80\n" + SEARCH.replace("max = 12", "max = 2")).out())
        .contains("Warning: No plan meets the goal");
    assertThat(column("a/plans.csv", "meets")).containsExactly("0", "0");
    assertThat(experiment("b", SEARCH.replace("at_most = 0.1", "at_most = 10")).err())
        .contains("write 10% as 0.1");
  }
}
