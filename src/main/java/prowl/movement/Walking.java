package prowl.movement;

import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import prowl.landscape.Region;
import prowl.scenario.Passable;
import prowl.support.InputFile;

/**
 * A simulation that has a {@link Movement}. It takes {@code road}, {@code crossing} and {@code
 * resistance} events, and its batches map passages and road deaths.
 */
public interface Walking extends Passable {
  Movement movement();

  /**
   * Called when an event has built a road that depletes food. For the roads that are there at the
   * start, see {@link Movement#foodShare}.
   *
   * @param shareLeft what each cell's present food is to be multiplied by
   */
  void depleteFood(IntToDoubleFunction shareLeft);

  /**
   * Called after an event has built a road or a crossing, or set resistance, so that territories
   * can follow.
   */
  default void barriersChanged() {}

  @Override
  default Serializable readRoads(InputFile file) {
    return movement().events().readRoads(file);
  }

  @Override
  default void buildRoads(Serializable roads) {
    movement().events().build((RoadLayer) roads).ifPresent(this::depleteFood);
    barriersChanged();
  }

  @Override
  default Serializable readCrossings(InputFile file, @Nullable Double bufferKm) {
    return movement().events().readCrossings(file, bufferKm);
  }

  @Override
  default void buildCrossings(Serializable crossings) {
    movement().events().build((Crossings) crossings);
    barriersChanged();
  }

  @Override
  default void setResistance(double value, @Nullable Region area) {
    movement().events().changeResistance(area, old -> value);
    barriersChanged();
  }

  @Override
  default void scaleResistance(double factor, @Nullable Region area) {
    movement().events().changeResistance(area, old -> old * factor);
  }
}
