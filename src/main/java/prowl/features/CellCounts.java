package prowl.features;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import prowl.landscape.Crs;
import prowl.landscape.Grid;
import prowl.landscape.GridBytes;

/**
 * One run's share of the maps across runs, as it is stored. The counts are whole numbers, so their
 * sums are exact.
 *
 * @param caption says so if the map is reconstructed or synthetic
 * @param years how many were counted
 * @param passages absent if no animal walks
 * @param roadDeaths absent if there are no roads
 */
public record CellCounts(
    Grid grid,
    String caption,
    int years,
    RunLengthCounts yearsHeld,
    RunLengthCounts passages,
    RunLengthCounts roadDeaths) {

  /** Its name in a run's output. No file may be called so, so none is written for it. */
  public static final String PART = "cell counts, version 1";

  /** In place of the years held, for a cell that is not part of the landscape. */
  public static final int OFF_THE_MAP = -1;

  void write(OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    GridBytes.writeGrid(grid, out);
    GridBytes.writeBytes(caption.getBytes(UTF_8), out);
    out.writeInt(years);
    for (RunLengthCounts counts : List.of(yearsHeld, passages, roadDeaths)) {
      GridBytes.writeBytes(counts.bytes, out);
    }
  }

  /**
   * Reads what a run wrote.
   *
   * @param systems the coordinate systems met so far, by their text
   */
  public static CellCounts read(DataInputStream in, Map<String, Crs> systems) throws IOException {
    return new CellCounts(
        GridBytes.readGrid(in, systems),
        new String(GridBytes.readBytes(in), UTF_8),
        in.readInt(),
        new RunLengthCounts(GridBytes.readBytes(in)),
        new RunLengthCounts(GridBytes.readBytes(in)),
        new RunLengthCounts(GridBytes.readBytes(in)));
  }
}
