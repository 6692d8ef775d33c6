package prowl.experiment.reproduce;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prowl.engine.Estimate;
import prowl.engine.Measure;
import prowl.engine.Model;
import prowl.engine.Results;
import prowl.engine.Setup;
import prowl.experiment.design.Plan;
import prowl.parameters.Setting;
import prowl.parameters.TomlFile;
import prowl.parameters.Values;
import prowl.statistics.Bounded;
import prowl.statistics.Tally;
import prowl.support.BadInput;
import prowl.support.Bundled;

/**
 * A paper's figures and experiments: {@code published.toml} and {@code experiments/} of a model.
 */
public final class Published {
  private static final String FORMAT = "1";

  private final Model<?, ?> model;
  private final List<PublishedFigure> figures = new ArrayList<>();

  /** For each experiment: how the titles begin of the charts that stand for the paper's. */
  private final List<Setting> chartTitles;

  /** For each experiment that needs its authors' own files: their names. */
  private final List<Setting> neededFiles;

  private final @Nullable Path data;

  /** It is empty for a model that has no such files. */
  public Published(Model<?, ?> model) {
    this(model, null);
  }

  /** The same, with the experiments that need files from a folder of the authors' own data. */
  public Published(Model<?, ?> model, @Nullable Path data) {
    this.model = model;
    this.data = data;
    List<Setting> settings = find("published.toml").map(TomlFile::read).orElse(List.of());
    chartTitles = Setting.under("draw", settings);
    neededFiles = Setting.under("needs", settings);
    Map<String, List<Setting>> tables =
        settings.stream()
            .collect(groupingBy(s -> s.key().split("\\.", -1)[0], LinkedHashMap::new, toList()));
    tables.forEach(
        (table, members) -> {
          if (table.startsWith("figure[")) {
            figures.add(PublishedFigure.read(Setting.under(table, members)));
          } else if (!table.equals("draw") && !table.equals("needs")) {
            BadInput.unless(
                table.equals("format") && Values.text(members.get(0).value()).equals(FORMAT),
                members
                    .get(0)
                    .problem("expected format = " + FORMAT + ", [draw], [needs] or a [[figure]]"));
          }
        });
  }

  /** What the paper gives for each measure, if these are the settings of one of its experiments. */
  public static Map<String, String> valuesFor(Setup<?> setup) {
    Published published = new Published(setup.model());
    List<String> measures = setup.measures().stream().map(Measure::name).toList();
    Map<String, String> values = new LinkedHashMap<>();
    for (String experiment : published.experiments()) {
      List<PublishedFigure> means =
          published.figuresOf(experiment).stream()
              .filter(figure -> measures.contains(figure.fields().value()))
              .toList();
      if (!means.isEmpty()) {
        addValues(published.plan(experiment), means, setup, values);
      }
    }
    return values;
  }

  private static void addValues(
      Plan plan, List<PublishedFigure> figures, Setup<?> setup, Map<String, String> values) {
    for (int i = 0; i < plan.pointCount(); i++) {
      Plan.Point point = plan.point(i);
      if (haveTheSameBiology(point.setup(), setup)) {
        boolean sameThreshold = point.setup().recording().risk().equals(setup.recording().risk());
        for (PublishedFigure figure : figures) {
          if (figure.isAt(point.scenario(), point.varied(), point.setup())
              && (sameThreshold || !figure.fields().value().startsWith("below_threshold"))) {
            values.putIfAbsent(figure.fields().value(), figure.fields().paper());
          }
        }
      }
    }
  }

  /** Of the keys that all models share, only genetics and known founders can change a run. */
  private static boolean haveTheSameBiology(Setup<?> papers, Setup<?> ours) {
    return ours.uncertainty().isEmpty()
        && papers.parameters().equals(ours.parameters())
        && papers.events().equals(ours.events())
        && ours.changesFrom(papers).keySet().stream()
            .noneMatch(key -> key.startsWith("genetics.") || key.equals("founders.file"));
  }

  /** The experiments' names: in the order of their figures, and then any that only draw charts. */
  public List<String> experiments() {
    List<String> names = new ArrayList<>();
    figures.forEach(figure -> names.add(figure.fields().experiment()));
    names.addAll(Bundled.tomlNames(loader(), "models/" + model.id() + "/experiments"));
    return names.stream().distinct().filter(name -> missing(name).isEmpty()).toList();
  }

  /** A sentence for each experiment that is left out, for want of its authors' files. */
  public List<String> leftOut() {
    return neededFiles.stream()
        .map(Setting::key)
        .filter(name -> !missing(name).isEmpty())
        .map(
            name ->
                "%s: the experiment %s was not run, so its figures are not counted. It needs its authors' own files (%s): give their folder with --data."
                    .formatted(model.id(), name, String.join(", ", missing(name))))
        .toList();
  }

  private List<String> missing(String experiment) {
    return listed(neededFiles, experiment).stream()
        .filter(file -> data == null || !Files.exists(data.resolve(file)))
        .toList();
  }

  List<String> chartTitles(String experiment) {
    return listed(chartTitles, experiment);
  }

  private static List<String> listed(List<Setting> table, String experiment) {
    return table.stream()
        .filter(setting -> setting.key().equals(experiment))
        .flatMap(
            setting ->
                setting.value() instanceof List<?> list
                    ? list.stream()
                    : Stream.of(setting.value()))
        .map(Values::text)
        .toList();
  }

  Plan plan(String experiment) {
    String name = "experiments/" + experiment + ".toml";
    Path file = find(name).orElseThrow(() -> new BadInput(model.id() + " has no " + name));
    return data == null || listed(neededFiles, experiment).isEmpty()
        ? Plan.read(file)
        : Plan.read(file, data);
  }

  /**
   * Sets an experiment's results beside its published figures.
   *
   * @param shareOfReplicates of the experiment's own number; under 1, it widens the ranges
   */
  public List<Comparison> compare(String experiment, Results results, double shareOfReplicates) {
    Map<Object, List<Estimate>> estimatesByPoints = new HashMap<>();
    return figuresOf(experiment).stream()
        .map(
            figure ->
                Comparison.of(
                    model.id(),
                    figure.fields(),
                    ours(figure, results, estimatesByPoints),
                    shareOfReplicates))
        .toList();
  }

  /** Our value of a figure; NaN if the model could not make the estimate from these results. */
  private Bounded ours(
      PublishedFigure figure, Results results, Map<Object, List<Estimate>> estimatesByPoints) {
    String name = figure.fields().value();
    List<Results.Point> points =
        results.points().stream()
            .filter(point -> figure.isAt(point.scenario(), point.varied(), point.setup()))
            .toList();
    Optional<? extends Measure<?>> measure =
        results.points().stream()
            .limit(1)
            .flatMap(point -> point.setup().measures().stream())
            .filter(candidate -> candidate.name().equals(name))
            .findFirst();
    if (measure.isPresent()) {
      BadInput.unless(
          points.stream().map(Results.Point::setup).distinct().count() == 1,
          "figure \"" + figure.fields().name() + "\" must pick one point, not " + points.size());
      Tally tally = points.get(0).tally(name);
      return Bounded.of(tally.mean(), Measure.intervalOfMean(tally, measure.get().unit()));
    }
    Results chosen = points.size() < results.points().size() ? () -> points : results;
    List<Estimate> estimates =
        points.isEmpty()
            ? List.of()
            : estimatesByPoints.computeIfAbsent(
                List.of(figure.fields().scenario(), figure.where()),
                unused -> model.estimates(chosen));
    return estimates.stream()
        .filter(estimate -> estimate.name().equals(name))
        .map(estimate -> new Bounded(estimate.value(), estimate.low(), estimate.high()))
        .findFirst()
        .orElse(new Bounded(Double.NaN, Double.NaN, Double.NaN));
  }

  private List<PublishedFigure> figuresOf(String experiment) {
    return figures.stream().filter(f -> f.fields().experiment().equals(experiment)).toList();
  }

  private Optional<Path> find(String name) {
    return Bundled.find(loader(), "models/" + model.id() + "/" + name);
  }

  private ClassLoader loader() {
    return model.getClass().getClassLoader();
  }
}
