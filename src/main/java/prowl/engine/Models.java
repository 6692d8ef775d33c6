package prowl.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import prowl.support.BadInput;
import prowl.support.Bundled;
import prowl.support.Spelling;

/** Finds models: Prowl's own, and any plugin's that the thread's context class loader holds. */
public final class Models {
  private Models() {}

  public static List<Model<?, ?>> all() {
    List<Model<?, ?>> models = new ArrayList<>();
    for (Model<?, ?> model : ServiceLoader.load(Model.class)) {
      BadInput.unless(
          model.id().matches("[a-z0-9][a-z0-9-]*"),
          model.getClass().getName()
              + " has the id \""
              + model.id()
              + "\". Use only the letters a to z in lower case, digits and hyphens.");
      BadInput.unless(
          models.stream().noneMatch(other -> other.id().equals(model.id())),
          "two models are called " + model.id() + "; rename the plugin's");
      models.add(model);
    }
    return List.copyOf(models);
  }

  /** The model of that id; an unknown one is refused, with the nearest. */
  public static Model<?, ?> find(String id) {
    List<Model<?, ?>> models = all();
    List<String> ids = models.stream().map(Model::id).toList();
    int index = ids.indexOf(id.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
    if (index < 0 && id.endsWith(".toml")) {
      throw new BadInput(
          id
              + " is not a model. A parameter file goes after the model's name and -p; an experiment"
              + " file goes to `prowl experiment`.");
    } else if (index < 0) {
      throw new BadInput(
          "unknown model "
              + id
              + "."
              + Spelling.suggestion(id, ids)
              + "\nThe models are "
              + String.join(", ", ids)
              + ". For a model of your own, add --plugin JAR.");
    }
    return models.get(index);
  }

  /** The names of a model's presets, in alphabetical order. */
  public static List<String> presets(Model<?, ?> model) {
    return Bundled.tomlNames(model.getClass().getClassLoader(), "parameters/" + model.id());
  }
}
