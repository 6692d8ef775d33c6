package prowl.experiment.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import prowl.parameters.InlineTable;

class ForecastSeedsTest {
  @Test
  void aRunIsFarIfItMissesTheLatestCountByOverTwoStandardErrors() {
    List<Observations.Count> counts =
        List.of(
            new Observations.Count(2010, "population", "", 10, 1, ""),
            new Observations.Count(2020, "population", "", 20, 4, ""));
    assertThat(ForecastSeeds.isFar(new double[] {90, 27}, counts)).isFalse();
    assertThat(ForecastSeeds.isFar(new double[] {10, 29}, counts)).isTrue();
  }

  @Test
  void theNearestRunIsTakenHoweverFarTheyAllLie() {
    InlineTable posterior = InlineTable.of(List.of("founders", "weight"), List.of(List.of(9, 1.0)));
    List<Observations.Count> counts =
        List.of(new Observations.Count(5, "population", "", 0, 0, ""));
    List<Long> tried = new ArrayList<>();
    Rounds.Trials fewerWithEachSeed =
        (purpose, rows) -> {
          rows.forEach(row -> tried.add((Long) row.get(0)));
          return rows.stream().map(row -> new double[] {100 - (Long) row.get(0)}).toList();
        };
    ForecastSeeds seeds = new ForecastSeeds(posterior, counts, new AtomicLong()::incrementAndGet);
    assertThat(seeds.pick(1, fewerWithEachSeed).get(0).seed).isEqualTo(Collections.max(tried));
  }
}
