package prowl.report.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.figure.Table;
import prowl.report.render.ReportText;
import prowl.report.sections.Case;
import prowl.report.sections.CaseNames;

/** The brief of folders that ran one design: how each does against the first, point by point. */
public final class PairedDesigns {
  /** With more points than this, one of them will often stand clear of chance by chance. */
  private static final int MANY_POINTS = 5;

  private record Pair(int point, int folder, Outlook baseline, Outlook other, Contrast contrast) {
    double gap() {
      return Math.abs(other.meanPopulation() - baseline.meanPopulation());
    }
  }

  private final List<String> names;
  private final CaseNames cases;
  private final int points;
  private final Optional<Manifest.Column> further;
  private final List<Pair> pairs = new ArrayList<>();

  /**
   * @param names of the folders, the baseline first
   * @param places the points to compare, counted from 0
   */
  public PairedDesigns(List<ResultFolder> folders, List<String> names, int[] places) {
    this.names = names;
    cases = new CaseNames(folders.get(0).plan());
    points = places.length;
    further = Brief.furtherMeasure(folders.stream().map(folder -> Case.of(folder, 0)).toList());
    for (int point : places) {
      Outlook baseline = new Outlook(Case.of(folders.get(0), point));
      for (int folder = 1; folder < names.size(); folder++) {
        Outlook other = new Outlook(Case.of(folders.get(folder), point));
        Contrast contrast = new Contrast(baseline, other, Optional.empty());
        pairs.add(new Pair(point, folder, baseline, other, contrast));
      }
    }
  }

  public Brief brief() {
    String others =
        names.size() == 2
            ? "does “" + names.get(1) + "”"
            : "do the other " + (names.size() - 1) + " folders";
    List<String> sentences = new ArrayList<>();
    for (int folder = 1; folder < names.size(); folder++) {
      sentences.add(verdict(folder));
    }
    if (points < cases.plan().pointCount()) {
      sentences.add(
          "These are a sample of the " + ReportText.count(cases.plan().pointCount(), "case") + ".");
    }
    if (pairs.size() > MANY_POINTS && pairs.stream().anyMatch(pair -> pair.contrast.isClear())) {
      sentences.add("Among so many cases, chance alone may set one or two in twenty apart.");
    }
    return new Brief(
        "How " + others + " compare with “" + names.get(0) + "”, case by case?",
        sentences,
        Optional.of(table()),
        List.of());
  }

  private String verdict(int folder) {
    List<Contrast> own =
        pairs.stream().filter(pair -> pair.folder == folder).map(Pair::contrast).toList();
    long known = own.stream().filter(Contrast::areComparable).count();
    long better = own.stream().filter(one -> one.isClear() && one.isBetter()).count();
    long worse = own.stream().filter(one -> one.isClear() && !one.isBetter()).count();
    StringJoiner words =
        new StringJoiner(
            "; ",
            "Of " + ReportText.count(points, "case") + " in “" + names.get(folder) + "”: ",
            ".");
    say(better, "the population does better in %d", words);
    say(worse, better > 0 ? "worse in %d" : "the population does worse in %d", words);
    say(known - better - worse, Contrast.CHANCE + " in %d", words);
    say(points - known, "%d cannot be judged, with too few runs or other end years", words);
    return words.toString();
  }

  private static void say(long cases, String clause, StringJoiner words) {
    if (cases > 0) {
      words.add(clause.replace("%d", Long.toString(cases)));
    }
  }

  /** Each pair takes two rows at most, so where not all fit, those that differ most are shown. */
  private Table table() {
    boolean allFit = points * names.size() <= OutlookTable.MAX_ROWS;
    List<Pair> shown =
        pairs.stream()
            .sorted(
                Comparator.comparing((Pair pair) -> !pair.contrast.isClear())
                    .thenComparing(pair -> -pair.gap()))
            .limit(allFit ? pairs.size() : OutlookTable.MAX_ROWS / 2)
            .sorted(Comparator.comparing(Pair::point).thenComparing(Pair::folder))
            .toList();
    OutlookTable table = new OutlookTable("Case", further);
    int last = -1;
    for (Pair pair : shown) {
      if (pair.point != last) {
        table.add(name(0, pair), pair.baseline, "the baseline");
      }
      String words = new Contrast(pair.baseline, pair.other, further).words();
      table.add(name(pair.folder, pair), pair.other, words);
      last = pair.point;
    }

    return table.table(
        "Against “" + names.get(0) + "”",
        cases.key("Beside each case") + (allFit ? "" : "These are the cases that differ most."));
  }

  private String name(int folder, Pair pair) {
    String scenario = pair.baseline.of.point().scenario();
    return names.get(folder)
        + (scenario.isEmpty() ? "" : ", " + scenario)
        + ReportText.bracketed(cases.values(pair.point));
  }
}
