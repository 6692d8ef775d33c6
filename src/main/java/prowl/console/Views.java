package prowl.console;

import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.JScrollPane;
import javax.swing.Timer;
import prowl.engine.Model;
import prowl.engine.Simulation;
import prowl.support.Bundled;
import sim.display.Console;

/** All that shows a run: the map, the charts, and the Console's About and Measures tabs. */
final class Views {
  private static final int REFRESH_MS = 250;
  private static final int MAX_WIDTH = 1920;
  private static final int MAX_HEIGHT = 1120;
  private static final int CONSOLE_WIDTH = 460;
  private static final double MAP_SHARE = 0.66;

  private final ModelWithUI gui;
  private final MapWindow map;
  private final ChartWindow charts = new ChartWindow();
  private final MeasuresTable measures = new MeasuresTable();
  private final Timer timer = new Timer(REFRESH_MS, event -> refresh());
  private int refreshedStep = -1;

  Views(ModelWithUI gui) {
    this.gui = gui;
    map = new MapWindow(gui);
    if (gui.controller instanceof Console console) {
      console.getTabPane().addTab("Measures", measures.component());
      console.getTabPane().setFont(Widgets.SMALL);
      tile(console);
    }
    for (JFrame frame : List.of(map.frame(), charts.frame())) {
      gui.controller.registerFrame(frame);
      frame.setVisible(true);
    }
    timer.start();
  }

  /** The Console on the left; on its right the map, with the charts below. */
  private void tile(Console console) {
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    int width = Math.min(screen.width, MAX_WIDTH);
    int height = Math.min(screen.height, MAX_HEIGHT);
    int left = Math.min(CONSOLE_WIDTH, width * 2 / 5);
    int mapHeight = (int) (height * MAP_SHARE);
    int gap = Console.DEFAULT_GUTTER;
    console.setBounds(screen.x, screen.y, left - gap, height);
    map.frame().setBounds(screen.x + left, screen.y, width - left, mapHeight - gap);
    charts
        .frame()
        .setBounds(screen.x + left, screen.y + mapHeight, width - left, height - mapHeight);
  }

  /** Turns to another run. */
  void show(Simulation<?> run) {
    map.show();
    charts.show(run);
    if (gui.controller instanceof Console console) {
      describe(run.setup().model(), console);
    }
    refreshedStep = -1;
    refresh();
  }

  /** Called after each step, on the thread that did it. */
  void record() {
    charts.record(gui.simulation());
  }

  void stopped() {
    refresh();
    map.offerResults();
  }

  void close() {
    timer.stop();
    map.frame().dispose();
    charts.frame().dispose();
  }

  /** Charts and tables are slow to draw, so they follow the clock and not the steps. */
  private void refresh() {
    synchronized (gui.lock()) {
      Simulation<?> run = gui.simulation();
      if (run.step() != refreshedStep && !gui.isBroken()) {
        refreshedStep = run.step();
        map.refresh();
        map.showWarnings(run);
        charts.refresh();
        measures.show(run);
      }
    }
  }

  private static void describe(Model<?, ?> model, Console console) {
    console.setTitle("Prowl: " + model.id());
    Widgets.Column about = new Widgets.Column();
    about.append(Widgets.label(model.id(), Widgets.BOLD.deriveFont(16f)), 12);
    for (String text :
        List.of(
            model.title(),
            "Cite: " + model.citation(),
            "Set the parameters on the Model tab and the seed on the Console tab, then press play."
                + " While paused, the play button does one step.",
            "On the map, double-click an animal to inspect it, turn the wheel to zoom, and drag to"
                + " pan. The boxes in the legend switch layers on and off.",
            "One run is only one possible future. For means and intervals, use: prowl run "
                + model.id()
                + " -n 32",
            "Prowl " + Bundled.version())) {
      about.append(Widgets.paragraph(text), 10);
    }
    JScrollPane pane = new JScrollPane(about);
    pane.getViewport().setBackground(about.getBackground());
    console.getTabPane().setComponentAt(console.getTabPane().indexOfTab("About"), pane);
  }
}
