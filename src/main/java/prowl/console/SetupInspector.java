package prowl.console;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import prowl.engine.Models;
import prowl.engine.Setup;
import prowl.parameters.Key;
import prowl.support.AtomicFiles;
import prowl.support.BadInput;
import prowl.support.Warnings;
import sim.portrayal.Inspector;

/**
 * The Console's Model tab: every key of a setup, to edit between runs. A value that is refused
 * stays in its field, with the reason, and no run starts until it is mended.
 */
final class SetupInspector extends Inspector {
  private static final int NOTE_ROWS = 4;

  private final transient Map<String, KeyEditor> editors = new LinkedHashMap<>();
  private final JScrollPane keys = new JScrollPane();
  private final JTextArea banner = Widgets.paragraph("");
  private final JButton presets = new JButton("Preset...");
  private final JButton load = new JButton("Load...");
  private transient Consumer<Setup<?>> listener = this::show;
  private final JTextArea notes = Widgets.paragraph("");
  private final JScrollPane notesPane = new JScrollPane(notes);
  private Setup<?> setup;
  private boolean running;

  SetupInspector(Setup<?> first) {
    setup = first;
    setVolatile(false);
    setLayout(new BorderLayout());
    JButton save = new JButton("Save...");
    presets.addActionListener(event -> presetMenu().show(presets, 0, presets.getHeight()));
    load.setToolTipText("Read a parameter file");
    load.addActionListener(
        event ->
            Dialogs.fileToOpen(this, "Read a parameter file", "toml", null)
                .ifPresent(file -> load(file.toString())));
    save.setToolTipText("Write these values as a parameter file, for prowl run -p");
    save.addActionListener(event -> save());
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT));
    Stream.of(presets, load, save).forEach(buttons::add);
    banner.setBorder(BorderFactory.createEmptyBorder(0, 6, 6, 6));
    JPanel top = new JPanel(new BorderLayout());
    top.add(buttons, BorderLayout.NORTH);
    top.add(banner, BorderLayout.CENTER);
    add(top, BorderLayout.NORTH);
    add(keys, BorderLayout.CENTER);
    notes.setRows(NOTE_ROWS);
    notes.setFont(Widgets.SMALL);
    notes.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
    notesPane.setVisible(false);
    add(notesPane, BorderLayout.SOUTH);
    // So that it takes the size of the tab, and only the keys scroll.
    setPreferredSize(new Dimension(0, 0));
    show(first);
  }

  /** The listener gets each sound setup that the user makes. It may refuse one by throwing. */
  void onChange(Consumer<Setup<?>> changed) {
    listener = changed;
  }

  /**
   * The setup as the fields now have it.
   *
   * @throws BadInput naming each value that is wrong
   */
  Setup<?> read() {
    return setup.with(editors.values().stream().flatMap(key -> key.change().stream()).toList());
  }

  void show(Setup<?> shown) {
    Map<String, Object> values = shown.values();
    List<Key> all = new ArrayList<>(shown.keys());
    all.sort(Comparator.comparing(key -> key.name().contains(".")));
    values.keySet().stream()
        .filter(name -> name.startsWith("event."))
        .forEach(name -> all.add(shown.key(name)));
    boolean sameKeys =
        shown.model().id().equals(setup.model().id())
            && all.stream().map(Key::name).toList().equals(List.copyOf(editors.keySet()));
    setup = shown;
    if (!sameKeys) {
      layOut(all);
    }
    editors.forEach((name, editor) -> editor.show(values.get(name)));
    setRunning(running);
  }

  /** Shows the warnings about the settings, and then the notes on what was done to the inputs. */
  void showNotes(List<String> sentences) {
    List<String> lines = new ArrayList<>(Warnings.among(sentences));
    lines.addAll(Warnings.otherNotes(sentences));
    notes.setText(String.join("\n", lines));
    notesPane.setVisible(!sentences.isEmpty());
    revalidate();
  }

  void setRunning(boolean now) {
    running = now;
    editors.values().forEach(editor -> editor.setEditable(!now));
    presets.setEnabled(!now);
    load.setEnabled(!now);
    advise();
  }

  @Override
  public void updateInspector() {
    // It shows the values that a run began with, and those do not change.
  }

  private void layOut(List<Key> all) {
    editors.clear();
    Widgets.Column column = new Widgets.Column();
    String table = "";
    for (Key key : all) {
      KeyEditor editor = new KeyEditor(key, this::edited);
      if (!editor.table().equals(table)) {
        table = editor.table();
        column.append(Widgets.label(table.replaceFirst("\\.$", ""), Widgets.BOLD), 14);
      }
      column.append(editor.component(), 6);
      editors.put(key.name(), editor);
    }
    keys.setViewportView(column);
    keys.getViewport().setBackground(Color.WHITE);
  }

  private void edited() {
    attempt(
        () -> {
          Setup<?> changed = read();
          if (changed.equals(setup)) {
            advise();
          } else if (!running) {
            listener.accept(changed);
          }
        });
  }

  private JPopupMenu presetMenu() {
    JPopupMenu menu = new JPopupMenu();
    List<String> names = Models.presets(setup.model());
    for (String name : names.isEmpty() ? List.of("") : names) {
      JMenuItem item = menu.add(name.isEmpty() ? "defaults" : name);
      item.addActionListener(event -> load(name));
    }
    return menu;
  }

  private void load(String presetOrFile) {
    try {
      listener.accept(Setup.load(setup.model(), presetOrFile, List.of()));
    } catch (RuntimeException | OutOfMemoryError e) {
      Dialogs.fault(this, "Cannot use these parameters", e);
    }
  }

  private void save() {
    attempt(
        () -> {
          String toml = read().toToml();
          var file = Dialogs.fileToSave(this, "Save parameters", setup.model().id(), "toml", null);
          if (file.isPresent()) {
            AtomicFiles.write(file.get(), toml);
          }
        });
  }

  private void attempt(Dialogs.Work work) {
    try {
      work.run();
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      banner.setText(Dialogs.reason(e));
      banner.setForeground(Widgets.ALARM);
    }
  }

  private void advise() {
    banner.setText(
        running ? "Stop the run to change a value." : "Change any value, then press play.");

    banner.setForeground(Widgets.FAINT);
  }
}
