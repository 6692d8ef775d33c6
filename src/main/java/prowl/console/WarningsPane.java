package prowl.console;

import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import prowl.engine.Simulation;
import prowl.support.Warnings;

/** The warnings that a run has raised so far, under its map. It is hidden while there are none. */
final class WarningsPane {
  private static final int ROWS = 3;

  private final JTextArea text = Widgets.paragraph("");
  private final JScrollPane pane = new JScrollPane(text);

  WarningsPane() {
    text.setName("warnings");
    text.setRows(ROWS);
    text.setForeground(Widgets.ALARM);
    text.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
    pane.setVisible(false);
  }

  JComponent component() {
    return pane;
  }

  void show(Simulation<?> run) {
    List<String> warnings = run.raisedWarnings().values().stream().map(Warnings::of).toList();
    String lines = String.join("\n", warnings);
    if (!lines.equals(text.getText())) {
      text.setText(lines);
      pane.setVisible(!warnings.isEmpty());
      pane.revalidate();
    }
  }
}
