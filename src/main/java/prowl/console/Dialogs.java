package prowl.console;

import java.awt.Component;
import java.awt.Dimension;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;
import prowl.engine.Model;
import prowl.engine.Models;
import prowl.support.BadInput;
import prowl.support.Heap;

/** The Console's questions and messages. */
final class Dialogs {
  /** Something that the user asked for, and that may fail. */
  @FunctionalInterface
  interface Work {
    void run() throws IOException;
  }

  private Dialogs() {}

  /** Says why something failed. A fault of the program also leaves its trace on standard error. */
  static void fault(@Nullable Component parent, String title, Throwable cause) {
    JOptionPane.showMessageDialog(parent, text(reason(cause)), title, JOptionPane.ERROR_MESSAGE);
  }

  @SuppressWarnings("CatchAndPrintStackTrace") // The trace is what a bug report needs.
  static String reason(Throwable cause) {
    if (cause instanceof BadInput) {
      return String.valueOf(cause.getMessage());
    } else if (Heap.isFull(cause)) {
      return Heap.advice();
    } else if (cause instanceof IOException) {
      return "The file could not be written (" + cause + "). Try another folder or disk.";
    }
    cause.printStackTrace();
    return cause + "\nThe details are on standard error.";
  }

  /** Shows the notes, if there are any. */
  static void tell(@Nullable Component parent, String title, List<String> notes) {
    if (!notes.isEmpty()) {
      JOptionPane.showMessageDialog(
          parent, text(String.join("\n\n", notes)), title, JOptionPane.WARNING_MESSAGE);
    }
  }

  static Optional<Model<?, ?>> chooseModel(@Nullable Component parent) {
    List<Model<?, ?>> models = Models.all();
    JList<String> list =
        new JList<>(models.stream().map(m -> m.id() + ":  " + m.title()).toArray(String[]::new));
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setFixedCellHeight(28);
    list.setSelectedIndex(0);
    int answer =
        JOptionPane.showConfirmDialog(
            parent,
            new JScrollPane(list),
            "Prowl: choose a model",
            JOptionPane.OK_CANCEL_OPTION,
            JOptionPane.PLAIN_MESSAGE);
    return answer == JOptionPane.OK_OPTION && list.getSelectedIndex() >= 0
        ? Optional.of(models.get(list.getSelectedIndex()))
        : Optional.empty();
  }

  /**
   * @param ending of the files to offer; empty for all
   * @param near a file in the folder to begin in
   */
  static Optional<Path> fileToOpen(
      Component parent, String title, String ending, @Nullable Path near) {
    JFileChooser chooser = chooser(title, ending, near);
    return chooser.showOpenDialog(parent) == JFileChooser.APPROVE_OPTION
        ? Optional.of(chooser.getSelectedFile().toPath())
        : Optional.empty();
  }

  /** Adds the ending if it was left off, and asks before a file is replaced. */
  static Optional<Path> fileToSave(
      Component parent, String title, String name, String ending, @Nullable Path near) {
    JFileChooser chooser = chooser(title, ending, near);
    chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), name + "." + ending));
    while (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
      String typed = chooser.getSelectedFile().getPath();
      Path file = Path.of(typed.endsWith("." + ending) ? typed : typed + "." + ending);
      if (!Files.exists(file)
          || JOptionPane.YES_OPTION
              == JOptionPane.showConfirmDialog(
                  parent, text("Replace " + file + "?"), title, JOptionPane.YES_NO_OPTION)) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  private static JFileChooser chooser(String title, String ending, @Nullable Path near) {
    Path folder = near == null ? Path.of("") : near.toAbsolutePath().resolveSibling("");
    JFileChooser chooser = new JFileChooser(folder.toAbsolutePath().toFile());
    chooser.setDialogTitle(title);
    if (!ending.isEmpty()) {
      chooser.setFileFilter(new FileNameExtensionFilter("*." + ending, ending));
    }
    return chooser;
  }

  private static Component text(String message) {
    JTextArea area = Widgets.paragraph(message);
    area.setSize(520, Short.MAX_VALUE);
    JScrollPane pane = new JScrollPane(area);
    pane.setBorder(null);
    pane.setPreferredSize(new Dimension(540, Math.min(360, area.getPreferredSize().height + 8)));
    return pane;
  }
}
