package prowl.landscape;

import static org.assertj.core.api.Assertions.assertThat;

import ec.util.MersenneTwisterFast;
import java.util.BitSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CellBandsTest {
  private static final Grid GRID = Grid.of(200, 150, 1);

  @Test
  void aDiscMayLieAcrossTwoBands() {
    CellBands cells = new CellBands(100, 5);
    int[] cross = {1, 0};
    cells.set(63, 2, cross, true);
    assertThat(cells.has(64, 2)).isTrue();
    assertThat(cells.has(64, 1)).isFalse();
    assertThat(cells.count(64, 2, cross)).isEqualTo(2);
    assertThat(cells.complement().count(64, 2, cross)).isEqualTo(3);
    assertThat(cells.meets(65, 2, cross)).isTrue();
    assertThat(cells.meets(66, 2, cross)).isFalse();
  }

  @Property(tries = 20, seed = "1")
  void discsOfAnySizeAgreeWithTheirCellsTakenOneByOne(@ForAll int seed) {
    MersenneTwisterFast random = new MersenneTwisterFast(seed);
    CellBands cells = new CellBands(GRID.columns(), GRID.rows());
    BitSet expected = new BitSet();
    for (int i = 0; i < 40; i++) {
      double radius = random.nextDouble() * (i % 8 == 0 ? 70 : 9);
      int[] outline = Disc.halfWidths(radius);
      int column = outline[0] + random.nextInt(GRID.columns() - 2 * outline[0]);
      int row = outline[0] + random.nextInt(GRID.rows() - 2 * outline[0]);
      BitSet disc = new BitSet();
      Disc.ofCells(radius).forEach(GRID, GRID.cell(column, row), disc::set);
      assertThat(cells.meets(column, row, outline)).isEqualTo(expected.intersects(disc));
      assertThat(cells.count(column, row, outline))
          .isEqualTo(disc.stream().filter(expected::get).count());
      boolean present = random.nextBoolean();
      cells.set(column, row, outline, present);
      disc.stream().forEach(cell -> expected.set(cell, present));
    }
    BitSet found = new BitSet();
    for (int cell = 0; cell < GRID.cells(); cell++) {
      found.set(cell, cells.has(GRID.column(cell), GRID.row(cell)));
    }
    assertThat(found).isEqualTo(expected);
  }
}
