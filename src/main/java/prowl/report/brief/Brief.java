package prowl.report.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import prowl.engine.Measures;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.figure.Table;
import prowl.report.sections.Case;

/**
 * A batch's question and its answer, for a reader who will read nothing else.
 *
 * @param table a row for each scenario or case, if there are several
 * @param charted the cases whose populations a chart beside it should show
 */
public record Brief(
    String question, List<String> sentences, Optional<Table> table, List<Case> charted) {
  private static final int MOST_NAMED = 3;
  private static final int ROWS_BESIDE_CHART = 6;

  /** The better case for the population has the lower risk, and then the more animals. */
  static final Comparator<Outlook> BEST_FIRST =
      Comparator.<Outlook>comparingDouble(Outlook::risk)
          .thenComparing(Comparator.comparingDouble(Outlook::meanPopulation).reversed());

  Brief(String question, List<String> sentences) {
    this(question, sentences, Optional.empty(), List.of());
  }

  /** The brief of a whole batch, of which some runs must have finished. */
  public static Brief of(ResultFolder results) {
    Plan plan = results.plan();
    Brief brief;
    if (plan.pointCount() == 1) {
      brief = ofOne(new Outlook(Case.of(results, 0)));
    } else if (plan.variedKeys().isEmpty() && plan.hasScenarios()) {
      brief =
          ofCases(
              IntStream.range(0, plan.pointCount()).mapToObj(i -> Case.of(results, i)).toList());
    } else {
      brief =
          switch (plan.kind()) {
            case ONE_AT_A_TIME, MORRIS, SOBOL -> LeadingKeys.brief(results);
            case ABC -> new Brief("Which values of the settings fit the observations?", List.of());
            default -> new Sweep(results).brief();
          };
    }
    List<String> sentences = new ArrayList<>(brief.sentences);
    List<String> headlines = results.findings().headlines();
    // The answer comes first, and that of a search is its first headline.
    int leading = plan.kind() == Plan.Kind.SEARCH ? Math.min(1, headlines.size()) : 0;
    sentences.addAll(0, headlines.subList(0, leading));
    sentences.addAll(headlines.subList(leading, headlines.size()));
    String question =
        switch (plan.kind()) {
          case SEARCH -> "What is the cheapest plan that meets the goal?";
          case FIT ->
              "Given the counts, "
                  + Character.toLowerCase(brief.question.charAt(0))
                  + brief.question.substring(1);
          default -> brief.question;
        };
    return new Brief(question, sentences, brief.table, brief.charted);
  }

  private static Brief ofOne(Outlook one) {
    String year = one.endYear();
    String question = "What becomes of the population by " + year + "?";
    if (one.runs() == 1) {
      String end =
          one.alwaysDiedOut()
              ? "the population had died out by "
              : "the population was " + one.median() + " " + one.animals() + " in ";
      String sentence = "In this one run, " + end + year + ". A risk needs many runs.";
      return new Brief(question, List.of(sentence), Optional.empty(), List.of(one.of));
    }
    String risk = "The risk of extinction by " + year + " is " + one.risk("extinct");
    if (one.thresholdTells()) {
      risk +=
          ", and that of ever falling "
              + one.of.underThreshold()
              + " is "
              + one.risk("below_threshold");
    }
    String population =
        one.alwaysDiedOut()
            ? "The population died out in "
                + one.everyRun()
                + ", and in half of them by "
                + one.medianExtinctionYear()
            : ("The median population in " + year + " is " + one.median() + " " + one.animals())
                + (one.range().isEmpty()
                    ? ""
                    : ", and " + one.rangeHolds() + " end with " + one.range());
    return new Brief(
        question, List.of(risk + ".", population + "."), Optional.empty(), List.of(one.of));
  }

  /** Sets scenarios, or result folders, against the first of them. */
  public static Brief ofCases(List<Case> cases) {
    List<Outlook> all = cases.stream().map(Outlook::new).toList();
    Outlook baseline = all.get(0);
    Optional<Manifest.Column> further = furtherMeasure(cases);
    OutlookTable table = new OutlookTable("Scenario", further);
    table.add(baseline.of.name(), baseline, "the baseline");
    for (Outlook one : all.subList(1, Math.min(all.size(), OutlookTable.MAX_ROWS))) {
      table.add(one.of.name(), one, new Contrast(baseline, one, further).words());
    }
    String others =
        all.size() == 2
            ? "does " + quoted(all.get(1))
            : "do the other " + (all.size() - 1) + " scenarios";
    String remark =
        all.size() > OutlookTable.MAX_ROWS
            ? "These are the first " + OutlookTable.MAX_ROWS + "."
            : "";
    return new Brief(
        "How " + others + " compare with " + quoted(baseline) + "?",
        List.of(verdict(all)),
        Optional.of(table.table("Against the baseline", remark)),
        cases);
  }

  /** Names only the scenarios whose difference from the baseline stands clear of chance. */
  private static String verdict(List<Outlook> all) {
    Outlook baseline = all.get(0);
    if (all.stream().anyMatch(one -> one.runs() < 2 || !one.endYear().equals(baseline.endYear()))) {
      return "The scenarios cannot be ranked, because they have too few runs or end in different years.";
    } else if (all.stream().allMatch(Outlook::alwaysDiedOut)) {
      return "The population had died out by "
          + baseline.endYear()
          + " in every run of every scenario.";
    }
    List<Outlook> clear =
        all.stream().filter(one -> differ(baseline, one)).sorted(BEST_FIRST).toList();
    if (clear.isEmpty()) {
      return "In the population and its risk by "
          + baseline.endYear()
          + ", "
          + Contrast.CHANCE
          + ".";
    }
    StringJoiner words =
        new StringJoiner("; and ", "By " + baseline.endYear() + " the population does ", ".");
    for (boolean better : List.of(true, false)) {
      List<String> names =
          clear.stream()
              .filter(one -> new Contrast(baseline, one, Optional.empty()).isBetter() == better)
              .map(Brief::quoted)
              .toList();
      if (!names.isEmpty()) {
        String under =
            names.size() > MOST_NAMED ? names.size() + " scenarios" : String.join(" and ", names);
        words.add((better ? "better" : "worse") + " under " + under + " than in the baseline");
      }
    }
    return words.toString();
  }

  static boolean differ(Outlook one, Outlook other) {
    return new Contrast(one, other, Optional.empty()).isClear();
  }

  static Optional<Manifest.Column> furtherMeasure(List<Case> cases) {
    return furtherMeasure(cases.get(0).folder().plan())
        .filter(name -> cases.stream().allMatch(one -> one.measure(name).isPresent()))
        .flatMap(name -> cases.get(0).measure(name));
  }

  /** The experiment's own first measure, unless that is the population or a risk. */
  public static Optional<String> furtherMeasure(Plan plan) {
    return plan.chartedMeasures().stream()
        .findFirst()
        .filter(name -> !name.equals("population") && !Measures.isRisk(name));
  }

  /** Whether the brief's table has a row for each point, with its difference from the baseline. */
  public static boolean listsEveryScenario(Plan plan) {
    return plan.variedKeys().isEmpty()
        && plan.pointCount() > 1
        && plan.pointCount() <= OutlookTable.MAX_ROWS;
  }

  private static String quoted(Outlook one) {
    return "“" + one.of.name() + "”";
  }

  /** Whether a chart, which cannot shrink as a map can, still fits on the sheet. */
  public boolean leavesRoom(boolean hasWarnings) {
    return !hasWarnings || table.map(t -> t.rows().size()).orElse(0) <= ROWS_BESIDE_CHART;
  }
}
