package prowl.console;

import java.awt.Cursor;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import prowl.engine.Checkpoint;
import prowl.engine.Setup;
import prowl.engine.Simulation;
import prowl.support.BadInput;
import prowl.support.Inputs;
import sim.display.Console;
import sim.util.gui.PropertyField;

/**
 * MASON's Console, with Prowl's checkpoints, and with each run made before MASON is told to start,
 * so that one which is refused leaves everything as it was.
 */
final class ProwlConsole extends Console {
  private static final String ENDING = "checkpoint";

  /** A step is delayed so that a run lasts about this long, and can be followed by eye. */
  private static final int RUN_MS = 15_000;

  private static final int LONGEST_DELAY_MS = 150;

  private final transient ModelWithUI gui;
  private transient @Nullable Path savedAs;
  private long ownDelayMs;

  private ProwlConsole(ModelWithUI gui) {
    super(gui);
    this.gui = gui;
  }

  static ProwlConsole of(ModelWithUI gui) {
    ProwlConsole console = new ProwlConsole(gui);
    gui.parameters().onChange(console::preview);
    console.pace();
    console.getTabPane().setSelectedIndex(console.getTabPane().indexOfTab("Model"));
    return console;
  }

  @Override
  public synchronized void pressPlay() {
    if (getPlayState() != PS_STOPPED || prepareNewRun()) {
      super.pressPlay();
    }
  }

  @Override
  public synchronized void pressPause() {
    if (getPlayState() != PS_STOPPED || prepareNewRun()) {
      super.pressPause();
    }
  }

  /** Offers every model, a plugin's too, and shows the chosen one in the same windows. */
  @Override
  public void doNew() {
    Dialogs.chooseModel(this)
        .ifPresent(
            model ->
                attempt(
                    "Cannot open " + model.id(),
                    () -> {
                      halt();
                      preview(Setup.of(model));
                    }));
  }

  @Override
  public void doOpen() {
    if (getPlayState() == PS_PLAYING) {
      pressPause();
    }
    Dialogs.fileToOpen(this, "Open a saved run", ENDING, savedAs)
        .ifPresent(file -> attempt("Cannot open " + file.getFileName(), () -> open(file)));
  }

  @Override
  public void doSave() {
    if (savedAs == null) {
      doSaveAs();
    } else {
      save(savedAs);
    }
  }

  @Override
  public void doSaveAs() {
    Simulation<?> run = gui.simulation();
    String name = run.setup().model().id() + "-seed-" + run.seed() + "-step-" + run.step();
    Dialogs.fileToSave(this, "Save this run", name, ENDING, savedAs).ifPresent(this::save);
  }

  private void save(Path file) {
    attempt(
        "Cannot save " + file.getFileName(),
        () -> {
          BadInput.unless(!gui.isBroken(), "This run failed in the middle of a step.");
          synchronized (gui.lock()) {
            Checkpoint.save(gui.simulation(), file);
          }
          savedAs = file;
        });
  }

  private void open(Path file) {
    Inputs read = new Inputs();
    Checkpoint opened = Checkpoint.open(file, read);
    halt();
    PropertyField seed = seedField();
    seed.setValue(seed.newValue(Long.toString(opened.simulation().seed())));
    gui.prepare(opened.simulation());
    super.pressPause();
    savedAs = file;
    pace();
    List<String> notes = new ArrayList<>(opened.notes());
    notes.addAll(read.notes());
    gui.parameters().showNotes(notes);
    Dialogs.tell(this, String.valueOf(file.getFileName()), opened.notes());
  }

  /** Reads the map's files anew, as they may have been edited since the last run. */
  private boolean prepareNewRun() {
    return attempt(
        "Cannot start",
        () -> {
          Inputs inputs = new Inputs();
          gui.prepare(gui.newRun(gui.parameters().read(), seed(), inputs));
          gui.parameters().showNotes(inputs.notes());
          savedAs = null;
        });
  }

  /** Shows the founders of a setup that has not been started. */
  private void preview(Setup<?> setup) {
    Inputs inputs = new Inputs();
    gui.load(gui.newRun(setup, seed(), inputs));
    gui.parameters().showNotes(inputs.notes());
    removeAllInspectors(true);
    savedAs = null;
    pace();
  }

  /** Stops, even if the Console is set to play again at each stop. */
  private void halt() {
    boolean repeat = getShouldRepeat();
    setShouldRepeat(false);
    pressStop();
    setShouldRepeat(repeat);
  }

  /** Sets the delay to suit the run's length, unless the user has set it. */
  private void pace() {
    if (getPlaySleep() == ownDelayMs) {
      int steps = Math.max(1, gui.simulation().plannedSteps());
      setPlaySleep(Math.min(LONGEST_DELAY_MS, RUN_MS / steps));
      ownDelayMs = getPlaySleep();
    }
  }

  private long seed() {
    PropertyField field = seedField();
    field.submit();
    return Long.parseLong(field.getValue());
  }

  /** MASON's Console has no method that reads or sets its seed. */
  private PropertyField seedField() {
    try {
      Field field = Console.class.getDeclaredField("randomField");
      field.setAccessible(true);
      return (PropertyField) field.get(this);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this MASON's Console has no randomField", e);
    }
  }

  private boolean attempt(String failure, Dialogs.Work work) {
    setCursor(Cursor.getPredefinedCursor(Cursor.WAIT_CURSOR));
    try {
      work.run();
      return true;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      Dialogs.fault(this, failure, e);
      return false;
    } finally {
      setCursor(Cursor.getDefaultCursor());
    }
  }
}
