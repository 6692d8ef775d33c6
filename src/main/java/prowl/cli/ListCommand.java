package prowl.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import prowl.engine.Model;
import prowl.engine.Models;

/** {@code prowl list}. It reads no parameters and no maps, so that it answers at once. */
@Command(name = "list", description = "List the models and their presets.")
final class ListCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    print(spec.commandLine().getOut());
  }

  static void print(PrintWriter out) {
    List<Model<?, ?>> models = new ArrayList<>(Models.all());
    models.sort(Comparator.comparing(Model::id));
    int width = 0;
    for (Model<?, ?> model : models) {
      width = Math.max(width, model.id().length() + 2);
    }
    for (Model<?, ?> model : models) {
      out.println(model.id() + " ".repeat(width - model.id().length()) + model.title());
      List<String> presets = new ArrayList<>(Models.presets(model));
      if (presets.remove(model.defaultPreset())) {
        presets.add(0, model.defaultPreset() + " (default)");
      }
      if (!presets.isEmpty()) {
        out.println(" ".repeat(width) + "presets: " + String.join(", ", presets));
      }
    }
  }
}
