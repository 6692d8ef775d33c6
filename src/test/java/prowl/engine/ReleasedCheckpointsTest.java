package prowl.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import prowl.support.Inputs;
import prowl.support.Numbers;

/**
 * Checkpoints that Prowl 0.1.0 wrote with {@code prowl loop -docheckpoint}, about halfway through a
 * run. Beside each is the {@code runs.csv} that the same loop went on to. Never write them anew.
 */
final class ReleasedCheckpointsTest {
  static Stream<String> runs() {
    return Stream.of(
            "tiger-territory", "island-fox", "tiger-conflict", "coyote-packs", "felid-viability")
        .flatMap(id -> Stream.of(id, id + "-events"));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void eachGoesOnToTheNumbersOfAnUnbrokenRunAndOfItsRelease(String name)
      throws IOException, URISyntaxException {
    Checkpoint opened = Checkpoint.open(fixture(name + ".checkpoint"), new Inputs());
    assertThat(opened.notes()).singleElement().asString().contains("replaying", "agree");
    Simulation<?> run = opened.simulation();
    assertThat(run.step()).isBetween(1, run.plannedSteps() - 1);
    assertThat(run.isWatched()).isTrue();
    assertThat(run.scene().layers()).isNotEmpty();

    Outcome outcome = run.runToEnd();
    assertThat(rows(outcome)).isEqualTo(rows(run.setup().run(new Inputs(), run.seed())));

    List<String> released = Files.readAllLines(fixture(name + ".csv"));
    List<String> columns = List.of(released.get(0).split(",", -1));
    String[] values = released.get(1).split(",", -1);
    for (int i = columns.indexOf("population"); i < values.length; i++) {
      String measure = columns.get(i);
      assertThat(Numbers.exact(outcome.value(measure))).as(measure).isEqualTo(values[i]);
    }
  }

  private Path fixture(String name) throws URISyntaxException {
    return Path.of(getClass().getResource("release-0.1.0/" + name).toURI());
  }

  private static List<String> rows(Outcome outcome) {
    return outcome.series().stream().map(row -> Arrays.toString(row.values())).toList();
  }
}
