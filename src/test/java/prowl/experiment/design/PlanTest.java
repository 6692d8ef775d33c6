package prowl.experiment.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prowl.support.BadInput;
import prowl.support.Bundled;
import prowl.support.Inputs;

class PlanTest {
  private static final String CULL =
      """
      model = 'toy'
      [[event]]
      name = 'cull'
      kind = 'remove'
      year = 1
      count = 3
      classes = ['females']
      """;

  private final Plan culls = Plan.read(Bundled.path("formats/experiment-1.toml"));

  private static Plan parse(String text) {
    return Plan.parse(text, Path.of("test.toml"), true);
  }

  private static List<Plan.Point> points(Plan plan) {
    return IntStream.range(0, plan.pointCount()).mapToObj(plan::point).toList();
  }

  @Test
  void aFileOfFormatOneCrossesItsScenariosWithItsGrid() {
    assertThat(culls.runCount()).isEqualTo(2 * 6 * 3);
    assertThat(points(culls).subList(0, 6))
        .extracting(point -> point.scenario() + point.varied().values())
        .containsExactly(
            "leave[10, 1]",
            "leave[10, 4]",
            "leave[20, 1]",
            "leave[20, 4]",
            "leave[30, 1]",
            "leave[30, 4]");
    assertThat(culls.point(9).setup().run(new Inputs(), 1).value("population"))
        .isEqualTo(20 + 4 - 4);
    assertThat(culls.seedOf(9, 1)).isEqualTo(5);
    assertThat(culls.seedOf(9, 2)).isEqualTo(culls.seedOf(0, 2)).isNotEqualTo(5);
  }

  @Test
  void theWrittenFileGivesTheSamePlan() {
    Plan again = parse(culls.toToml());
    assertThat(points(again)).isEqualTo(points(culls));
    assertThat(again.toToml()).isEqualTo(culls.toToml());
  }

  @Test
  void eachScenarioIsSetAgainstTheFirst() {
    Findings.Sheet sheet =
        MadeUpResults.analyse(
                culls, (point, seed) -> point.setup().run(new Inputs(), seed).value("population"))
            .sheets()
            .get(0);
    assertThat(sheet.header())
        .startsWith("scenario", "founders", "event.cull.count", "measure", "baseline");
    assertThat(sheet.rows())
        .contains(List.of("cull", "30", "4", "population", "32", "30", "-2", "-2", "-2"));
  }

  @Test
  void everyPointIsCheckedBeforeTheFirstRun() {
    assertThatThrownBy(
            () -> parse("model = 'toy'\n[vary]\nspan = [[1, 2], [3, 1]]").check(new Inputs()))
        .hasMessage("where span = [3, 1]: span must rise");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          years = 3                                      | put it under [set] or [vary]
          replicate = 3                                  | Did you mean replicates?
          replicates = 0                                 | out of range
          seed = 0                                       | cannot be used
          format = 2                                     | upgrade
          preset = 'nope'                                | has no preset nope
          parameters = 'absent.toml'                     | no such file
          measures = ['femails']                         | Did you mean females?
          design.kind = 'latin'                          | Did you mean latin-hypercube?
          design.kind = 'sobel'                          | Did you mean sobol?
          design.kind = 'sobol'                          | at least one key in [vary]
          design.kind = 'abc'                            | [observed]
          observed.population = 3                        | goes with kind = "abc"
          vary.yeers = [1]                               | Did you mean years?
          vary.years = []                                | empty list
          vary.years = 3                                 | give a list of values, or a range
          vary.years = [1, -1]                           | out of range
          vary.years = { min = 3 }                       | give a list of values, or a range
          vary.years = { min = 3, max = 1 }              | min must be under max
          vary.years = { min = 1, max = 3 }              | needs samples = N
          vary.coat = { min = 1, max = 3 }               | has no range
          vary.map = ['absent.asc']                      | no such file
          vary."event.1.share" = [0.1]                   | there is no event 1
          scenario = [{ name = 'a' }, { name = 'a' }]    | a name of its own
          scenario = [{ name = 'a', years = 1 }]         | a scenario takes name
          """)
  void aFaultIsNamed(String line, String cause) {
    assertThatThrownBy(() -> parse("model = 'toy'\n" + line))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(cause);
  }

  @Test
  void allFaultsAreReportedAtOnce() {
    assertThatThrownBy(
            () ->
                parse(
                    "model = 'toy'\nseeed = 1\n[set]\nyears = -1\nfounders = 0,5\n[vary]\ncoat = ['red']"))
        .hasMessageContainingAll("line 2", "line 4", "line 5", "line 7");
  }

  @Test
  void aScenarioThatEmptiesAnEventsFieldIsWrittenSo() {
    Plan plan =
        parse(
            CULL
                + "[[scenario]]\nname = 'females'\n[[scenario]]\nname = 'all'\nset = { 'event.cull.classes' = [] }");
    assertThat(plan.point(1).setup().events().get(0).classes()).isEmpty();
    assertThat(points(parse(plan.toToml()))).isEqualTo(points(plan));
  }

  @Test
  void aScenarioCannotSetAVariedKeyUnderItsOtherName() {
    String both =
        "[vary]\n'event.cull.count' = [1, 2]\n[[scenario]]\nname = 'a'\nset = { 'event.1.count' = 9 }";
    assertThatThrownBy(() -> parse(CULL + both))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("event.1.count is in [vary]");
  }
}
