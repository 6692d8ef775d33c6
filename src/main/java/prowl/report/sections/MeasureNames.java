package prowl.report.sections;

import java.util.List;
import prowl.engine.Labels;
import prowl.engine.Measure;
import prowl.experiment.Manifest;
import prowl.experiment.design.Plan;
import prowl.figure.Axis;
import prowl.figure.Figure;
import prowl.figure.Table;
import prowl.report.render.ReportText;
import prowl.support.Wording;

/** A stored measure's label, unit and time, as titles, axes and sentences give them. */
public record MeasureNames(Labels labels) {
  public static MeasureNames of(Plan plan) {
    return new MeasureNames(plan.labels());
  }

  /** Of the measure at any step. */
  public String label(Manifest.Column measure) {
    return labels.measure(measure.name());
  }

  /** Of a run's one value, which says so if that is a mean over time. */
  public String valueLabel(Manifest.Column measure) {
    return measure.kind().qualify(label(measure));
  }

  /** The same with its unit, to head a column. */
  public String heading(Manifest.Column measure) {
    return valueLabel(measure) + ReportText.bracketed(unitOfMean(measure));
  }

  /** A run's one value, inside a sentence: "number of cubs". */
  public String noun(Manifest.Column measure) {
    return measure.kind().qualify(labels.quantity(measure.name()));
  }

  /** The subject of a sentence, with the time that it is of: "the number of cubs at the end". */
  public String subject(Manifest.Column measure) {
    boolean bare = measure.isZeroOrOne() || followsNumber(measure.unit());
    return ("the " + labels.quantity(measure.name()))
        + ReportText.bracketed(bare ? "" : Wording.unit(measure.unit()))
        + (measure.kind() == Measure.Kind.MEAN
            ? ", averaged over time,"
            : measure.kind() == Measure.Kind.RUN ? "" : " at the end");
  }

  /** The title of a response curve. */
  String against(Manifest.Column measure, Axis setting) {
    return valueLabel(measure) + " against " + Wording.inSentence(setting.label());
  }

  /** What the measure is, for a caption. */
  public String meaning(Manifest.Column measure) {
    return labels.inWords(measure.help());
  }

  /** A model's own figure. A cell of its table that is just a key or a measure gets the label. */
  public Figure labelled(Figure figure) {
    return figure instanceof Table table
        ? new Table(
            table.title(),
            table.caption(),
            labelled(table.header()),
            table.rows().stream().map(this::labelled).toList())
        : figure;
  }

  private List<String> labelled(List<String> cells) {
    return cells.stream().map(cell -> labels.ofName(cell).orElse(cell)).toList();
  }

  public Axis axis(Manifest.Column measure) {
    return Axis.of(label(measure), unitOfMean(measure));
  }

  public Axis valueAxis(Manifest.Column measure) {
    return Axis.of(valueLabel(measure), unitOfMean(measure));
  }

  /** A value, and its unit if that can follow a number. Any other is in the {@link #subject}. */
  public static String amount(String value, Manifest.Column measure) {
    return followsNumber(measure.unit()) ? value + " " + Wording.unit(measure.unit()) : value;
  }

  /** The mean of a measure that is 0 or 1 is a probability. */
  public static String unitOfMean(Manifest.Column measure) {
    return measure.isZeroOrOne() ? "probability" : Wording.unit(measure.unit());
  }

  private static boolean followsNumber(String unit) {
    return !unit.matches("|F|(share|chance|ratio|factor|0 or 1).*|.*,.*");
  }
}
