package prowl.console;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import prowl.engine.Simulation;
import prowl.figure.Scene;

/** The map with its legend and the run's warnings. When the run ends, it offers the result maps. */
final class MapWindow {
  private final ModelWithUI gui;
  private final Scenes scenes;
  private final MapDisplay display;
  private final Legend legend;
  private final WarningsPane warnings = new WarningsPane();
  private final JFrame frame;
  private final JComboBox<String> choice = new JComboBox<>();
  private List<Scene> results = List.of();

  MapWindow(ModelWithUI gui) {
    this.gui = gui;
    scenes = new Scenes(gui);
    display = new MapDisplay(gui, scenes);
    legend = new Legend();
    // MASON's createFrame makes the window before it is placed, and X may then leave it at 0, 0.
    frame = new JFrame();
    frame.add(display, BorderLayout.CENTER);
    frame.add(legend.component(), BorderLayout.EAST);
    frame.add(warnings.component(), BorderLayout.SOUTH);
    choice.setName("maps");
    choice.addActionListener(
        event -> {
          int index = choice.getSelectedIndex();
          scenes.choose(index > 0 ? results.get(index - 1) : null);
          attachLayers();
        });
    display.header.add(choice);
  }

  JFrame frame() {
    return frame;
  }

  /** Turns to the Console's present run. */
  void show() {
    results = List.of();
    choice.setVisible(false);
    choice.removeAllItems();
    scenes.choose(null);
    display.reset();
    attachLayers();
  }

  void refresh() {
    legend.show(scenes.current(), display.layers());
    display.repaint();
  }

  void showWarnings(Simulation<?> run) {
    warnings.show(run);
  }

  void offerResults() {
    Simulation<?> run = gui.simulation();
    if (run.hasEnded() && run.isWatched() && choice.getItemCount() == 0) {
      results = run.resultScenes();
      choice.addItem("Last step");
      results.forEach(scene -> choice.addItem("Result: " + scene.title()));
      choice.setVisible(!results.isEmpty());
    }
  }

  private void attachLayers() {
    frame.setTitle(scenes.current().title());
    display.attachLayers();
    refresh();
  }
}
