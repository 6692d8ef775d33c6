package prowl.engine;

import java.io.Serializable;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import prowl.parameters.Key;
import prowl.parameters.Schema;
import prowl.support.BadInput;
import prowl.support.Spelling;

/** Refuses a model whose declarations are faulty, with every fault at once and before any run. */
final class ModelCheck {
  private static final Set<String> COLUMNS =
      Set.of("run", "replicate", "seed", "step", "year", "scenario");
  private static final String FILE_WORDS = "format|model|preset|event(\\..*)?";

  private final List<String> problems = new ArrayList<>();

  private ModelCheck() {}

  static void require(Model<?, ?> model) {
    ModelCheck check = new ModelCheck();
    check.serializable(model.parameterType());
    check.keys(model.parameterType());
    check.measures(model);
    if (!check.problems.isEmpty()) {
      throw new BadInput(
          "the code of the model "
              + model.id()
              + " needs mending:\n  "
              + String.join("\n", check.problems).replace("\n", "\n  "));
    }
  }

  private void serializable(Class<?> record) {
    if (!Serializable.class.isAssignableFrom(record)) {
      problems.add(
          "Add `implements Serializable` to the record "
              + record.getSimpleName()
              + ", so that a run can be saved.");
    }
    for (RecordComponent component : record.getRecordComponents()) {
      if (component.getType().isRecord()) {
        serializable(component.getType());
      }
    }
  }

  private <P extends Record> void keys(Class<P> type) {
    try {
      Schema<P> schema = Schema.of(type);
      for (Key key : schema.keys()) {
        String name = key.name();
        if (name.matches(FILE_WORDS) || Schema.of(Recording.class).find(name).isPresent()) {
          problems.add("Rename the key " + name + ": every parameter file has one of that name.");
        } else if (!name.equals(name.toLowerCase(Locale.ROOT))) {
          problems.add("Write the key " + name + " in lower case.");
        }
      }
      var unused = schema.defaultValues();
    } catch (BadInput | IllegalArgumentException e) {
      problems.add(type.getSimpleName() + ": " + e.getMessage());
    }
  }

  private void measures(Model<?, ?> model) {
    List<String> shared = Measures.shared().stream().map(Measure::name).toList();
    Set<String> seen = new HashSet<>();
    for (Measure<?> measure : model.measures()) {
      String name = measure.name();
      if (shared.contains(name) || COLUMNS.contains(name)) {
        problems.add("Rename the measure " + name + ": Prowl adds a column of that name itself.");
      } else if (!seen.add(name)) {
        problems.add("Two measures are called " + name + ". Rename one.");
      }
    }
    List<String> series = Measures.withSeries(model).stream().map(Measure::name).toList();
    for (TimeChart chart : model.charts()) {
      for (String name : chart.measures()) {
        if (!series.contains(name)) {
          problems.add(
              ("The chart \"" + chart.title() + "\" names " + name)
                  + ", which is not a measure with a value at each step."
                  + Spelling.suggestion(name, series));
        }
      }
    }
  }
}
