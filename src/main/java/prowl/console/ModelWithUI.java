package prowl.console;

import java.io.File;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import prowl.engine.Checkpoint;
import prowl.engine.Model;
import prowl.engine.Seeds;
import prowl.engine.Setup;
import prowl.engine.Simulation;
import prowl.engine.UnusedKeys;
import prowl.support.Inputs;
import sim.display.Controller;
import sim.display.GUIState;
import sim.engine.SimState;
import sim.portrayal.Inspector;

/**
 * Any model, as MASON's Console sees it. A model needs no class of its own for {@code prowl gui}; a
 * subclass only gives it the {@code main} method and the constructor that MASON's users expect.
 *
 * <p>A {@link Simulation} runs once, so each start replaces {@link #state} with a new one.
 */
public class ModelWithUI extends GUIState {
  private final CountDownLatch closed = new CountDownLatch(1);
  private final SetupInspector parameters;

  /** The latest settings as the user gave them, before a seed drew their uncertain keys. */
  private Setup<?> given;

  private @Nullable Views views;
  private @Nullable Simulation<?> next;
  private volatile boolean broken;

  /** The model with its default preset and a seed picked at random. */
  public ModelWithUI(Model<?, ?> model) {
    this(Setup.of(model), begin(Setup.of(model), Seeds.pick(), new Inputs()));
  }

  /** Shows a run that has begun, until the first start. */
  ModelWithUI(Setup<?> given, Simulation<?> shown) {
    super(shown);
    this.given = given;
    parameters = new SetupInspector(given);
  }

  /** MASON asks for this by reflection. */
  public static String getName() {
    return "Prowl";
  }

  /** MASON asks for this by reflection. */
  public static Object getInfo() {
    return "<html><body>A model of Prowl, the agent-based models of predators.</body></html>";
  }

  /** A watched run with its founders in place. Warnings about its settings go to the inputs. */
  static Simulation<?> begin(Setup<?> setup, long seed, Inputs inputs) {
    Simulation<?> simulation = setup.create(inputs, seed);
    simulation.watch();
    simulation.start();
    UnusedKeys.warnings(List.of(setup)).forEach(inputs::warn);
    if (!setup.uncertainty().isEmpty()) {
      inputs.note(
          "Each seed draws its own value of these uncertain keys, in place of the one shown: "
              + (String.join(", ", setup.uncertainty().names()) + "."));
    }
    return simulation;
  }

  /** The same, and the Model tab will show these settings when the run is loaded. */
  final Simulation<?> newRun(Setup<?> setup, long seed, Inputs inputs) {
    given = setup;
    return begin(setup, seed, inputs);
  }

  @Override
  public final Controller createController() {
    ProwlConsole console = ProwlConsole.of(this);
    console.setVisible(true);
    return console;
  }

  @Override
  public final Inspector getInspector() {
    return parameters;
  }

  @Override
  public final void init(Controller controller) {
    super.init(controller);
    views = new Views(this);
    views.show(simulation());
  }

  /** Starts the run that was {@link #prepare prepared}, or else one from the Model tab. */
  @Override
  public final void start() {
    Simulation<?> run = next != null ? next : newRun(parameters.read(), state.seed(), new Inputs());
    next = null;
    load(run);
    parameters.setRunning(true);
  }

  @Override
  public final void load(SimState loaded) {
    super.load(loaded);
    broken = false;
    Setup<?> drawn = simulation().setup();
    parameters.show(given.drawn(loaded.seed()).equals(drawn) ? given : drawn);
    if (views != null) {
      views.show(simulation());
    }
  }

  @Override
  public final boolean step() {
    synchronized (lock()) {
      try {
        boolean stepped = super.step();
        if (stepped && views != null) {
          views.record();
        }
        return stepped;
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
        broken = true;
        String what = "Seed " + state.seed() + " failed at step " + simulation().step();
        SwingUtilities.invokeLater(() -> Dialogs.fault(null, what, e));
        return false;
      }
    }
  }

  @Override
  public final void finish() {
    super.finish();
    parameters.setRunning(false);
    if (views != null) {
      views.stopped();
    }
  }

  /** MASON's own would read any class from the file. */
  @Override
  public final boolean readNewStateFromCheckpoint(File file) {
    Checkpoint opened = Checkpoint.open(file.toPath(), new Inputs());
    finish();
    prepare(opened.simulation());
    start();
    Dialogs.tell(null, file.getName(), opened.notes());
    return true;
  }

  @Override
  public final void quit() {
    if (views != null) {
      views.close();
    }
    closed.countDown();
  }

  final Simulation<?> simulation() {
    return (Simulation<?>) state;
  }

  /** What MASON holds during a step, and so whoever reads the run must hold too. */
  final Object lock() {
    return state.schedule;
  }

  final SetupInspector parameters() {
    return parameters;
  }

  /** Whether a step has thrown, which leaves the run unfit to draw, measure or save. */
  final boolean isBroken() {
    return broken;
  }

  /** Names the run that the next start goes on with. */
  final void prepare(Simulation<?> run) {
    next = run;
  }

  final void awaitClosing() throws InterruptedException {
    closed.await();
  }
}
