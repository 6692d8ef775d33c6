package prowl.models.tigerterritory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.engine.Estimate;
import prowl.engine.Results;
import prowl.experiment.Batch;
import prowl.experiment.design.Plan;
import prowl.figure.Chart;

/** The estimates and figures on the smallest and emptiest batches. */
class AnalysesTest {
  private static final String SMALL =
      """
      model = "tiger-territory"
      replicates = 1
      seed = 1
      [set]
      months = 60
      burn_in_months = 59
      "founders.females" = 1
      "founders.males" = 0
      grace_months = 60
      "landscape.prey" = "uniform"
      "landscape.synthetic.width_km" = 10
      "landscape.synthetic.height_km" = 10
      """;
  private static final String GRID = "[design]\nkind = \"grid\"\n[vary]\n";

  private final TigerModel model = new TigerModel();
  @TempDir Path folder;

  @Test
  void onEvenGroundATerritoryIsInverseToPrey() throws IOException {
    Results results = run(GRID + "\"landscape.prey_scale\" = [0.01, 0.5, 1, 2]");
    assertThat(model.estimates(results).get(0).value()).isCloseTo(-1, within(0.01));
    assertThat(model.figures(results)).hasSize(1);
  }

  @Test
  void theRemovalItselfIsLeftOutOfTheRecovery() throws IOException {
    Results results = run("[[event]]\nkind = \"remove\"\nyear = 0.51\nshare = 1");
    assertThat(model.estimates(results)).hasSize(9).extracting(Estimate::value).containsOnly(0.0);
    assertThat(model.figures(results)).hasSize(2);
  }

  @Test
  void aScenarioIsSetAgainstTheFirst() throws IOException {
    Results results =
        run(
            """
            [[scenario]]
            name = "one"
            [[scenario]]
            name = "Two females"
            set = { "founders.females" = 2 }
            """);
    Estimate change = model.estimates(results).get(0);
    assertThat(change.name()).isEqualTo("population_change_two_females");
    assertThat(change.value()).isEqualTo(100);
  }

  @Test
  void theThresholdIsDrawnOnlyForPoachingThatCostsEveryStage() throws IOException {
    String poaching =
        GRID
            + "\"event.snares.share\" = [0.0, 1.0]\n"
            + "[[event]]\nname = \"snares\"\nkind = \"remove\"\nfrom_year = 0\nshare = 0\n";
    String everyStage =
        poaching + "classes = [\"Breeding Females\", \"breeding_males\", \"transients\"]\n";
    var all = run(everyStage);
    Chart numbers = (Chart) model.figures(all).get(0);
    assertThat(numbers.series().get(0).y()).containsExactly(1, 0);
    assertThat(numbers.guides().get(0).from()).isCloseTo(6.06, within(0.01));
    var males = run(poaching + "classes = [\"breeding_males\"]");
    assertThat(((Chart) model.figures(males).get(0)).guides()).isEmpty();
    assertThat(((Chart) model.figures(run(everyStage + "to_year = 2")).get(0)).guides()).isEmpty();
  }

  private Results run(String rest) throws IOException {
    Path file = Files.writeString(folder.resolve("experiment.toml"), SMALL + rest);
    return Batch.of(Plan.read(file)).into(folder.resolve("out")).force(true).threads(1).run();
  }
}
