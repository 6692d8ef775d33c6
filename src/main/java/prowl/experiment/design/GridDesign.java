package prowl.experiment.design;

import java.util.List;

/** Every combination of the factors' levels, with the last factor changing fastest. */
final class GridDesign implements Design {
  private final List<List<Object>> levels;

  GridDesign(List<Factor> factors, int levelsOfARange) {
    levels = factors.stream().map(factor -> factor.spread(levelsOfARange)).toList();
  }

  @Override
  public long size() {
    return (long) levels.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
  }

  @Override
  public List<Object> point(int index) {
    Object[] values = new Object[levels.size()];
    int rest = index;
    for (int i = values.length - 1; i >= 0; i--) {
      values[i] = levels.get(i).get(rest % levels.get(i).size());
      rest /= levels.get(i).size();
    }
    return List.of(values);
  }
}
