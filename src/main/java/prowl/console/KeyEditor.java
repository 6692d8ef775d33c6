package prowl.console;

import static java.util.stream.Collectors.joining;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import prowl.parameters.Key;
import prowl.parameters.Setting;
import prowl.parameters.ValueType;
import prowl.parameters.Values;
import prowl.support.BadInput;

/** One key of the Model tab: its name, a field for its value, and its help or what is wrong. */
final class KeyEditor {
  private static final int FIELD_WIDTH = 170;

  private final Key key;
  private final JPanel row = new JPanel(new BorderLayout(6, 0));
  private final JTextField field = new JTextField();
  private final JComboBox<String> choice = new JComboBox<>();
  private final JButton browse = new JButton("...");
  private final JTextArea remark = Widgets.paragraph("");
  private String inForce = "";
  private String lastRead = "";

  /**
   * @param edited called when the user has finished with the field
   */
  KeyEditor(Key key, Runnable edited) {
    this.key = key;
    JLabel name = Widgets.label(key.name().substring(table().length()), Widgets.PLAIN);
    name.setToolTipText(key.name() + (key.source().isEmpty() ? "" : ". Source: " + key.source()));
    remark.setFont(Widgets.SMALL);
    remark.setFocusable(false);
    JComponent editor = choices().isEmpty() ? typed(edited) : chosen(edited);
    editor.setPreferredSize(new Dimension(FIELD_WIDTH, field.getPreferredSize().height + 3));
    row.setOpaque(false);
    row.add(name, BorderLayout.CENTER);
    row.add(editor, BorderLayout.EAST);
    row.add(remark, BorderLayout.SOUTH);
  }

  private JComponent typed(Runnable edited) {
    field.setName(key.name());
    field.addActionListener(event -> edited.run());
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary() && !text().equals(lastRead)) {
              edited.run();
            }
          }
        });
    if (key.type() != ValueType.FILE || key.isList()) {
      return field;
    }
    browse.setMargin(new Insets(0, 3, 0, 3));
    browse.addActionListener(
        event ->
            Dialogs.fileToOpen(row, key.name(), "", null)
                .ifPresent(
                    file -> {
                      field.setText(file.toString());
                      edited.run();
                    }));
    JPanel both = new JPanel(new BorderLayout());
    both.add(field, BorderLayout.CENTER);
    both.add(browse, BorderLayout.EAST);
    return both;
  }

  private JComponent chosen(Runnable edited) {
    choice.setName(key.name());
    choices().forEach(choice::addItem);
    choice.addActionListener(
        event -> {
          if (!text().equals(lastRead)) {
            edited.run();
          }
        });
    return choice;
  }

  private List<String> choices() {
    if (key.isList()) {
      return List.of();
    } else if (key.type() == ValueType.YES_NO) {
      return List.of("true", "false");
    }
    return key.type() == ValueType.CHOICE ? key.choices() : List.of();
  }

  JComponent component() {
    return row;
  }

  /** The key's name up to and with its last dot. */
  String table() {
    return key.name().substring(0, key.name().lastIndexOf('.') + 1);
  }

  void show(@Nullable Object value) {
    inForce = value == null ? "" : Values.text(value);
    lastRead = inForce;
    explain();
    field.setText(inForce);
    choice.setSelectedItem(inForce);
  }

  /** What the user has typed, if it differs from the value in force. A fault is shown in place. */
  Optional<Setting> change() {
    lastRead = text();
    explain();
    if (text().equals(inForce)) {
      return Optional.empty();
    }
    Setting setting = Setting.of(key.name(), text());
    try {
      key.read(setting);
    } catch (BadInput e) {
      remark.setText(e.getMessage());
      remark.setForeground(Widgets.ALARM);
    }
    return Optional.of(setting);
  }

  void setEditable(boolean editable) {
    field.setEditable(editable);
    choice.setEnabled(editable);
    browse.setEnabled(editable);
  }

  private String text() {
    return choices().isEmpty() ? field.getText() : String.valueOf(choice.getSelectedItem());
  }

  private void explain() {
    String facts =
        Stream.of(key.unit(), choices().isEmpty() ? key.range() : "")
            .filter(text -> !text.isEmpty())
            .collect(joining("; "));
    remark.setText(key.help() + (facts.isEmpty() ? "" : " (" + facts + ")"));
    remark.setForeground(Widgets.FAINT);
  }
}
