package prowl.console;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import prowl.engine.Model;
import prowl.engine.Setup;
import prowl.engine.Simulation;
import prowl.support.BadInput;
import prowl.support.Inputs;
import prowl.support.Internal;

/** Opens the Console for the command line. */
@Internal
public final class Launcher {
  private Launcher() {}

  /**
   * Makes ready to open windows.
   *
   * @param instead the command to suggest where there is no display
   */
  public static void requireDisplay(String instead) {
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    } catch (HeadlessException | AWTError | UnsatisfiedLinkError e) {
      String display = System.getenv().getOrDefault("DISPLAY", "");
      String why = "this Java is headless";
      if (e instanceof AWTError) {
        why = "DISPLAY is " + display + ", where no X server answers";
      } else if (display.isEmpty()) {
        why = "DISPLAY is not set";
      }
      throw new BadInput(
          "the Console needs a display, and there is none: "
              + why
              + ".\nWithout one, `"
              + instead
              + "` runs the model and writes a report with its maps.",
          e);
    }
    ClassLoader withPlugins = Thread.currentThread().getContextClassLoader();
    SwingUtilities.invokeLater(
        () -> {
          Thread.currentThread().setContextClassLoader(withPlugins);
          useSystemLookAndFeel();
        });
  }

  /** Asks which model to show; empty if the user cancels. */
  public static Optional<Model<?, ?>> chooseModel() {
    return inSwing(() -> Dialogs.chooseModel(null));
  }

  /** Shows a setup's founders, and returns when the Console is closed. */
  public static void show(Setup<?> setup, long seed) throws InterruptedException {
    Inputs inputs = new Inputs();
    Simulation<?> founders = ModelWithUI.begin(setup, seed, inputs);
    inSwing(() -> open(setup, founders, inputs.notes())).awaitClosing();
  }

  private static ModelWithUI open(Setup<?> setup, Simulation<?> founders, List<String> notes) {
    ModelWithUI gui = new ModelWithUI(setup, founders);
    gui.parameters().showNotes(notes);
    gui.createController();
    return gui;
  }

  private static <T> T inSwing(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, SwingUtilities::invokeLater).join();
  }

  private static void useSystemLookAndFeel() {
    UIManager.put("swing.boldMetal", false);
    UIManager.put("ComboBox.disabledForeground", Widgets.FAINT);
    try {
      UIManager.setLookAndFeel(UIManager.getSystemLookAndFeelClassName());
    } catch (ReflectiveOperationException | UnsupportedLookAndFeelException e) {
      // Swing's default look is used instead.
    }
  }
}
