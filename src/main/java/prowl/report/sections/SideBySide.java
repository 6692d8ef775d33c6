package prowl.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import prowl.experiment.Manifest;
import prowl.experiment.RealisedGrowth;
import prowl.experiment.Summary;
import prowl.experiment.design.Difference;
import prowl.figure.Table;
import prowl.report.render.ReportText;
import prowl.report.render.Section;
import prowl.statistics.Bounded;

/** Sets some cases against the first of them, in sentences and in tables. */
public final class SideBySide {
  private static final int MAX_SENTENCES = 6;
  private static final int MAX_TABLES = 12;

  private final Case baseline;
  private final List<Case> others;

  public SideBySide(List<Case> cases) {
    baseline = cases.get(0);
    others = cases.subList(1, cases.size());
  }

  /** Tells of the first of the measures that is not a probability, and of extinction. */
  public List<String> sentences(List<Manifest.Column> measures) {
    Optional<Manifest.Column> main = measures.stream().filter(m -> !m.isZeroOrOne()).findFirst();
    List<Case> told = others.subList(0, Math.min(others.size(), MAX_SENTENCES));
    boolean lasted =
        baseline.point().summary("extinct").max() == 0
            && others.stream().allMatch(one -> one.point().summary("extinct").max() == 0);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        ("In the baseline, “" + baseline.name() + "”, ")
            + (clauses(main.map(this::level).orElse(""), baseline, lasted) + "."));
    for (Case one : told) {
      String change = main.map(measure -> change(one, measure)).orElse("");
      sentences.add("In “" + one.name() + "”, " + clauses(change, one, lasted) + ".");
    }
    if (told.size() < others.size()) {
      sentences.add("The table has the others.");
    }
    if (lasted && main.isPresent()) {
      sentences.add(ReportText.NONE_EXTINCT);
    }
    return sentences;
  }

  private static String clauses(String first, Case one, boolean lasted) {
    Summary extinct = one.point().summary("extinct");
    if (extinct.runs() == 0) {
      return "every run failed";
    }
    String fate =
        extinct.runs() > 1
            ? "the population died out in " + PointSentences.share(extinct)
            : extinct.max() == 0 ? "the one run lasted" : "the one run died out";
    return first.isEmpty() ? fate : lasted ? first : first + "; " + fate;
  }

  private String level(Manifest.Column measure) {
    Summary s = baseline.point().summary(measure.name());
    return s.runs() == 0
        ? ""
        : baseline.names().subject(measure)
            + " was "
            + MeasureNames.amount(ReportText.mean(s), measure);
  }

  private String change(Case one, Manifest.Column measure) {
    Bounded d = difference(one, measure);
    if (Double.isNaN(d.value())) {
      return "";
    } else if (d.value() == 0) {
      boolean lost = diedOut(one) && diedOut(baseline);
      return lost ? "" : noun(measure) + " was the same";
    }
    boolean isClear = one.point().finishedRuns() > 1 && (d.low() > 0 || d.high() < 0);
    double sign = Math.signum(d.value());
    String span =
        sign > 0 ? ReportText.span(d.low(), d.high()) : ReportText.span(-d.high(), -d.low());
    return (noun(measure) + " was " + (sign > 0 ? "higher by " : "lower by "))
        + MeasureNames.amount(
            ReportText.number(sign * d.value(), d.low(), d.high()) + ReportText.bracketed(span),
            measure)
        + (isClear ? "" : ", which may be chance");
  }

  private static boolean diedOut(Case one) {
    return one.point().summary("extinct").min() == 1;
  }

  private String noun(Manifest.Column measure) {
    return "the " + baseline.names().noun(measure);
  }

  void foldInto(Section section) {
    tables().forEach(table -> section.fold(table, Set.of()));
  }

  /** For each of the first few others, every measure that it shares with the baseline. */
  public List<Table> tables() {
    return others.stream().limit(MAX_TABLES).map(this::table).toList();
  }

  private Table table(Case one) {
    List<List<String>> rows = new ArrayList<>();
    for (Summary base : baseline.point().summaries()) {
      Manifest.Column measure = base.measure();
      if (isShared(one, measure)) {
        Summary own = one.point().summary(measure.name());
        Bounded d = difference(one, measure);
        if ((MeasureTables.hasNews(base) || MeasureTables.hasNews(own))
            && !RealisedGrowth.misleads(measure.name(), baseline.point())
            && !RealisedGrowth.misleads(measure.name(), one.point())) {
          rows.add(
              List.of(
                  baseline.names().valueLabel(measure),
                  ReportText.mean(base, baseline.point()),
                  ReportText.mean(own, one.point()),
                  ReportText.signed(d),
                  MeasureNames.unitOfMean(measure)));
        }
      }
    }
    return new Table(
        "Every measure: “" + one.name() + "” against “" + baseline.name() + "”",
        "Means and their differences, with 95% intervals. "
            + (isPaired(one)
                ? "The runs share seeds, so differences are paired where no value is missing."
                : "The runs do not share seeds, so differences are not paired."),
        List.of("Measure", baseline.name(), one.name(), "Difference", "Unit"),
        rows);
  }

  /** Two models may give one name to different things, so the unit and the kind must agree too. */
  public static boolean isShared(Case one, Manifest.Column measure) {
    return one.measure(measure.name())
        .filter(own -> own.unit().equals(measure.unit()) && own.kind() == measure.kind())
        .isPresent();
  }

  public Bounded difference(Case one, Manifest.Column measure) {
    if (!isShared(one, measure)) {
      return new Bounded(Double.NaN, Double.NaN, Double.NaN);
    }
    Difference d =
        Difference.between(
            baseline.point().values(measure.name()),
            one.point().values(measure.name()),
            isPaired(one) ? baseline.folder().plan().replicates() : 0,
            measure.isZeroOrOne());
    return d.shown();
  }

  public boolean isPaired(Case one) {
    return one.point().sharesSeedsWith(baseline.point())
        && one.folder().plan().replicates() == baseline.folder().plan().replicates();
  }
}
