package prowl.landscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ec.util.MersenneTwisterFast;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import prowl.landscape.VectorField.Spot;

class VectorFieldTest {
  private final VectorField<String> field = new VectorField<>(new Envelope(0, 10, 0, 10));

  @Property(tries = 25, seed = "1")
  void answersAsASearchOfEverythingDoes(@ForAll int seed) {
    MersenneTwisterFast random = new MersenneTwisterFast(seed);
    VectorField<Integer> indexed = new VectorField<>(new Envelope(-10, 20, 0, random.nextInt(20)));
    List<Spot<Integer>> all = new ArrayList<>();
    for (int step = 0; step < 400; step++) {
      // Whole numbers give ties, and some lie beyond the extent.
      double x = random.nextInt(50) - 20;
      double y = random.nextInt(30) - 5;
      if (all.isEmpty() || random.nextBoolean(step < 200 ? 0.7 : 0.05)) {
        all.add(indexed.add(step, x, y));
      } else if (random.nextBoolean(0.3)) {
        indexed.move(all.get(random.nextInt(all.size())), x, y);
      } else {
        indexed.remove(all.remove(random.nextInt(all.size())));
      }
      double fromX = random.nextInt(80) - 40;
      double fromY = random.nextInt(40) - 10;
      double radius = random.nextInt(15);
      Comparator<Spot<Integer>> nearer =
          Comparator.comparingDouble(s -> s.distanceTo(fromX, fromY));
      List<Spot<Integer>> close =
          all.stream().filter(s -> s.distanceTo(fromX, fromY) <= radius).toList();
      assertThat(indexed.spots()).isEqualTo(all);
      assertThat(indexed.within(fromX, fromY, radius)).isEqualTo(close);
      assertThat(indexed.itemsWithin(fromX, fromY, radius))
          .containsExactlyInAnyOrderElementsOf(close.stream().map(Spot::item).toList());
      assertThat(indexed.nearest(fromX, fromY)).isSameAs(all.stream().min(nearer).orElse(null));
      assertThat(indexed.nearest(fromX, fromY, radius, item -> item % 2 == 0))
          .isSameAs(close.stream().filter(s -> s.item() % 2 == 0).min(nearer).orElse(null));
    }
  }

  @Property(tries = 25, seed = "1")
  void aRepeatedSearchGivesTheSameOrderAndSeesEveryChange(@ForAll int seed) {
    MersenneTwisterFast random = new MersenneTwisterFast(seed);
    VectorField<Integer> indexed = new VectorField<>(new Envelope(0, 20, 0, 10));
    List<Spot<Integer>> all = new ArrayList<>();
    for (int step = 0; step < 120; step++) {
      double x = random.nextInt(30) - 5;
      double y = random.nextInt(20) - 5;
      if (step < 30 || step % 3 == 0) {
        all.add(indexed.add(step, x, y));
      } else if (step % 3 == 1) {
        indexed.move(all.get(random.nextInt(all.size())), x, y);
      } else {
        indexed.remove(all.remove(random.nextInt(all.size())));
      }
      double radius = random.nextInt(15);
      List<Integer> first = indexed.itemsWithin(x, y, radius);
      assertThat(first)
          .containsExactlyInAnyOrderElementsOf(
              all.stream().filter(s -> s.distanceTo(x, y) <= radius).map(Spot::item).toList());
      // Searches that find everything make the field switch to its packed copy.
      assertThat(indexed.itemsWithin(0, 0, 99)).isEqualTo(indexed.itemsWithin(0, 0, 99));
      assertThat(indexed.itemsWithin(x, y, radius)).isEqualTo(first);
    }
  }

  @Test
  void aRemovedSpotCannotBeMoved() {
    Spot<String> deer = field.add("deer", 1, 1);
    field.remove(deer);
    assertThat(deer.isRemoved()).isTrue();
    assertThatThrownBy(() -> field.move(deer, 2, 2))
        .hasMessageContaining("deer is not in this field");
  }

  @Test
  void aLargeFieldSurvivesACheckpoint() throws Exception {
    for (int i = 0; i < 20_000; i++) {
      field.add("deer " + i, i / 2000.0, 5);
    }
    VectorField<?> restored = Maps.serializedAndRead(field, VectorField.class);
    assertThat(restored.nearest(5, 0).item()).isEqualTo("deer 10000");
  }
}
