package prowl.models.felidviability;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.testing.Prowl;
import prowl.testing.PublishedFigures;

class FelidPublishedTest {
  @Test
  void theExactFiguresHold() {
    PublishedFigures.assertHold(
        "felid-viability", "tiger", "leopard", "cougar", "litter-size", "young-survival");
  }

  @Test
  @Tag("slow")
  void oneBreedersLineDiesOutAsOftenAsEquation1Says() {
    PublishedFigures.assertHold("felid-viability", "one-founder");
  }

  @Test
  void oneScreenAnswersThePlannersQuestion(@TempDir Path folder) {
    String out =
        Prowl.run(
                "run",
                "felid-viability",
                "-p",
                "leopard",
                "--set",
                "survival.breeder=0.85",
                "--seed",
                "1",
                "--out",
                folder.toString())
            .out();
    assertThat(out)
        .containsPattern("growth_rate +1\\.091")
        .containsPattern("extinction_probability +0\\.0007317")
        .containsPattern("minimum_viable_population +7 ")
        .containsPattern("bearable_breeder_mortality +0\\.2208");
    assertThat(out.lines()).hasSizeLessThanOrEqualTo(25);
  }
}
