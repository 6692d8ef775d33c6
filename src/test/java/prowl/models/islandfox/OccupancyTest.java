package prowl.models.islandfox;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OccupancyTest {
  @Test
  void aCellIsEmptyOnlyWhenItsLastFoxHasLeft() {
    Occupancy cells = new Occupancy(10);
    for (int foxes : new int[] {1, 3, 2}) {
      for (int i = 0; i < foxes; i++) {
        cells.enter(4);
      }
      for (int i = 0; i < foxes; i++) {
        assertThat(cells.isEmpty(4)).isFalse();
        cells.leave(4);
      }
      assertThat(cells.isEmpty(4)).isTrue();
    }
  }
}
