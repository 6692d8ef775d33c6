package prowl.console;

import java.awt.BorderLayout;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.table.DefaultTableModel;
import prowl.engine.Measure;
import prowl.engine.Outcome;
import prowl.engine.Simulation;
import prowl.support.Numbers;

/** The Console's Measures tab: each measure at this step, and for the run so far. */
final class MeasuresTable {
  private static final int DIGITS = 5;

  private final DefaultTableModel rows =
      new DefaultTableModel(new String[] {"Measure", "Now", "Run", "Unit"}, 0);
  private final JPanel panel = new JPanel(new BorderLayout());

  MeasuresTable() {
    JTable table = new JTable(rows);
    table.setName("measures");
    table.setDefaultEditor(Object.class, null);
    table.setRowHeight(20);
    table.getColumnModel().getColumn(0).setPreferredWidth(190);
    JTextArea note =
        Widgets.paragraph(
            "Run is what runs.csv would hold if the run ended here: for some measures the last"
                + " value, for others a mean over the steps after burn-in.");
    note.setForeground(Widgets.FAINT);
    note.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 6));
    panel.add(note, BorderLayout.NORTH);
    panel.add(new JScrollPane(table), BorderLayout.CENTER);
  }

  JComponent component() {
    return panel;
  }

  void show(Simulation<?> run) {
    Outcome outcome = run.outcome();
    Outcome.Row now = outcome.series().get(outcome.series().size() - 1);
    rows.setRowCount(run.setup().measures().size());
    int row = 0;
    int column = 0;
    for (Measure<?> measure : run.setup().measures()) {
      double value = measure.hasSeries() ? now.value(column++) : Double.NaN;
      rows.setValueAt(measure.name(), row, 0);
      rows.setValueAt(Numbers.rounded(value, DIGITS), row, 1);
      rows.setValueAt(Numbers.rounded(outcome.value(measure.name()), DIGITS), row, 2);
      rows.setValueAt(measure.unit(), row++, 3);
    }
  }
}
