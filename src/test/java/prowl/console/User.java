package prowl.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JMenu;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import prowl.cli.Main;
import prowl.engine.Simulation;
import sim.display.Console;
import sim.util.gui.PropertyField;

/** Works the Console of {@code prowl gui} through its buttons, menus, fields and dialogs. */
final class User {
  private static final long PATIENCE_SECONDS = 120;

  private User() {}

  static User typing(String... words) {
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    new Thread(() -> System.exit(Main.run(List.of(words), err, err))).start();
    return new User();
  }

  ProwlConsole console() {
    return find(ProwlConsole.class, Component::isShowing);
  }

  Simulation<?> run() {
    return (Simulation<?>) console().getSimulation().state;
  }

  void pressPlay() {
    pressTransport(0);
  }

  void pressPause() {
    pressTransport(1);
  }

  void pressStop() {
    pressTransport(2);
  }

  /** Plays a stopped or a paused run at full speed, until it is paused or stopped again. */
  void playUntil(int state) {
    Console console = console();
    SwingUtilities.invokeLater(() -> console.setPlaySleep(0));
    pressTransport(console.getPlayState() == Console.PS_STOPPED ? 0 : 1);
    await("play state " + state, () -> console.getPlayState() == state);
  }

  void type(String key, String text) {
    JTextField field = find(JTextField.class, candidate -> key.equals(candidate.getName()));
    press(
        () -> {
          field.setText(text);
          field.postActionEvent();
        });
  }

  void choose(String label) {
    press(find(AbstractButton.class, button -> label.equals(button.getText()))::doClick);
  }

  void chooseFile(String menuItem, Path file) {
    choose(menuItem);
    JFileChooser chooser = find(JFileChooser.class, Component::isShowing);
    press(
        () -> {
          chooser.setSelectedFile(file.toAbsolutePath().toFile());
          chooser.approveSelection();
        });
  }

  /** Waits for a message, closes it, and returns its text. */
  String dismissMessage() {
    JOptionPane message = find(JOptionPane.class, Component::isShowing);
    String text = ask(() -> within(message, JTextArea.class).findFirst().orElseThrow().getText());
    press(() -> message.setValue(JOptionPane.OK_OPTION));
    return text;
  }

  /** Waits until some window holds such a component. */
  <C> C find(Class<C> type, Predicate<? super C> test) {
    Callable<Optional<C>> search =
        () ->
            Stream.of(Window.getWindows())
                .flatMap(window -> within(window, type))
                .filter(test)
                .findFirst();
    await(type.getSimpleName(), () -> search.call().isPresent());
    return ask(search).orElseThrow();
  }

  void await(String what, Callable<Boolean> condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    try {
      while (!ask(condition)) {
        if (System.nanoTime() > deadline) {
          throw new AssertionError("waited in vain for " + what);
        }
        Thread.sleep(100);
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Does something on Swing's thread, and waits for its answer. */
  <T> T ask(Callable<T> question) {
    FutureTask<T> task = new FutureTask<>(question);
    if (SwingUtilities.isEventDispatchThread()) {
      task.run();
    } else {
      SwingUtilities.invokeLater(task);
    }
    try {
      return task.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns when the action is done, or has opened a dialog. */
  void press(Runnable action) {
    SwingUtilities.invokeLater(action);
    ask(() -> true);
  }

  /** The values that one of MASON's inspectors shows. */
  static List<String> values(Component inspector) {
    return within(inspector, PropertyField.class).map(PropertyField::getValue).toList();
  }

  private void pressTransport(int index) {
    Container bar = (Container) console().getContentPane().getComponent(0);
    press(() -> ((JButton) bar.getComponent(index)).doClick(0));
  }

  private static <C> Stream<C> within(Component root, Class<C> type) {
    Component[] children = root instanceof Container parent ? parent.getComponents() : null;
    if (root instanceof JMenu menu) {
      children = menu.getMenuComponents();
    }
    return Stream.concat(
        Stream.of(root).filter(type::isInstance).map(type::cast),
        children == null ? Stream.empty() : Stream.of(children).flatMap(c -> within(c, type)));
  }
}
