package prowl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static prowl.testing.Folders.csvFiles;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.experiment.Manifest;
import prowl.testing.Prowl;

class MergeCommandTest {
  private static final String EXPERIMENT =
      """
      model = "toy"
      replicates = 4
      [set]
      years = 3
      fail_every = 2
      map = "map.txt"
      [design]
      kind = "one-at-a-time"
      [vary]
      "rates.survival" = [0.2, 0.9]
      """;

  @TempDir Path temp;
  private Path file;

  @BeforeEach
  void writeExperiment() throws IOException {
    file = experimentIn(temp);
  }

  @Test
  void shardsInAnyOrderGiveTheFilesOfOneRun() throws IOException {
    Path whole = temp.resolve("whole");
    Prowl.run("experiment", file, "--seed", 3, "--out", whole);
    assertThat(csvFiles(whole)).containsKeys("sensitivity.csv", "failures.csv", "risk.csv");
    for (int count : new int[] {2, 13}) { // Some of 13 shards are empty.
      Path merged = temp.resolve("merged" + count);
      List<Object> words = new ArrayList<>(List.of("merge", "--out", merged));
      for (int index = count; index >= 1; index--) {
        words.add(shard(file, index + "/" + count, 3));
      }
      assertThat(Prowl.run(words.toArray()).exit()).as("some runs failed").isEqualTo(1);
      assertThat(csvFiles(merged)).isEqualTo(csvFiles(whole));
      assertThat(merged.resolve("scenes.bin")).hasSameBinaryContentAs(whole.resolve("scenes.bin"));
      assertThat(merged.resolve("maps/ground.tif")).exists();
      assertThat(Manifest.read(merged).command()).endsWith("e.toml --seed 3");
    }
  }

  @Test
  void theSameFilesMayLieElsewhereOnAnotherMachine() throws IOException {
    Path moved = experimentIn(Files.createDirectory(temp.resolve("elsewhere")));
    Path out = temp.resolve("out");
    Prowl.run("merge", shard(file, "1/2", 3), shard(moved, "2/2", 3), "--out", out);
    assertThat(out.resolve("summary.csv")).exists();
  }

  @Test
  void namesEachMissingRepeatedForeignOrCutShard() throws IOException {
    Path first = shard(file, "1/4", 3);
    Path foreign = shard(file, "2/4", 5);
    Path cut = shard(file, "4/4", 3);
    Files.writeString(cut.resolve("series.csv"), "run");
    Path out = temp.resolve("out");
    Prowl refused = Prowl.run("merge", foreign, first, first, cut, "--out", out);

    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err())
        .contains(foreign + ": foreign", "seed = 5 against seed = 3", "shard 1/4 is repeated")
        .contains(
            "shards 2/4, 3/4 are missing", cut.resolve("series.csv") + ": missing, cut short");
    assertThat(out).doesNotExist();
  }

  @Test
  void shardsNeedASeedAndAFolderEach() {
    assertThat(Prowl.run("experiment", file, "--shard", "1/2", "--out", temp.resolve("x")).err())
        .contains("shards must share a seed");
    Path first = shard(file, "1/2", 3);
    assertThat(first.resolve("summary.csv")).doesNotExist();
    assertThat(Prowl.run("experiment", file, "--shard", "2/2", "--out", first, "--resume").err())
        .contains("shard 1/2 against 2/2");
    assertThat(Prowl.run("merge", first, shard(file, "2/2", 3), "--out", first, "--force").err())
        .contains("one of the shards");
  }

  private static Path experimentIn(Path folder) throws IOException {
    Files.writeString(folder.resolve("map.txt"), "1");
    return Files.writeString(folder.resolve("e.toml"), EXPERIMENT);
  }

  private Path shard(Path experiment, String slice, int seed) {
    Path folder = temp.resolve(slice.replace("/", " of "));
    Prowl.run("experiment", experiment, "--shard", slice, "--seed", seed, "--out", folder);
    return folder;
  }
}
