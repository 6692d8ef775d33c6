package prowl.report.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import prowl.experiment.Manifest;
import prowl.experiment.design.Difference;
import prowl.report.sections.SideBySide;
import prowl.statistics.Bounded;
import prowl.support.Wording;

/** How one case differs from a baseline, in words. Only what stands clear of chance is named. */
final class Contrast {
  static final String CHANCE = "no difference can be told from chance";

  private final Outlook baseline;
  private final Outlook other;
  private final SideBySide sides;
  private boolean isBetter;
  private final List<String> differences = new ArrayList<>();

  /** Compares the risk, the last population, and any further measure. */
  Contrast(Outlook baseline, Outlook other, Optional<Manifest.Column> further) {
    this.baseline = baseline;
    this.other = other;
    sides = new SideBySide(List.of(baseline.of, other.of));
    if (areComparable()) {
      Bounded risk = sides.difference(other.of, other.of.measure("extinct").orElseThrow());
      say(risk, Digits::points, "risk %s points higher", "risk %s points lower");
      int pairs = sides.isPaired(other.of) ? other.of.folder().plan().replicates() : 0;
      Bounded animals =
          Difference.between(baseline.population, other.population, pairs, false).shown();
      isBetter = risk.high() < 0 || (risk.low() <= 0 && animals.low() > 0);
      String unit = other.animals().replace("%", "%%");
      say(
          animals,
          Digits::withInterval,
          "%s more " + unit + " on average",
          "%s fewer " + unit + " on average");
      further.ifPresent(this::sayOf);
    }
  }

  boolean areComparable() {
    return baseline.runs() > 1 && other.runs() > 1 && baseline.endYear().equals(other.endYear());
  }

  private void sayOf(Manifest.Column measure) {
    String name = Wording.inSentence(other.of.names().valueLabel(measure)).replace("%", "%%");
    String points = measure.isZeroOrOne() ? " points" : "";
    say(
        sides.difference(other.of, measure),
        measure.isZeroOrOne() ? Digits::points : Digits::withInterval,
        name + " %s" + points + " higher",
        name + " %s" + points + " lower");
  }

  private void say(
      Bounded change, Function<Bounded, String> size, String ifHigher, String ifLower) {
    if (change.low() > 0) {
      differences.add(ifHigher.formatted(size.apply(change)));
    } else if (change.high() < 0) {
      say(new Bounded(-change.value(), -change.high(), -change.low()), size, ifLower, ifHigher);
    }
  }

  boolean isClear() {
    return !differences.isEmpty();
  }

  /** Whether the risk is clearly lower or, if that is not clear, there are clearly more animals. */
  boolean isBetter() {
    return isBetter;
  }

  String words() {
    if (isClear()) {
      return String.join("; ", differences);
    } else if (baseline.runs() == 0 || other.runs() == 0) {
      return "not known, because every run failed";
    } else if (!baseline.endYear().equals(other.endYear())) {
      return "not comparable, because the runs end in different years";
    } else if (baseline.alwaysDiedOut() && other.alwaysDiedOut()) {
      return "both died out in every run";
    } else if (!areComparable()) {
      return "one run cannot tell a difference from chance";
    }
    return Arrays.equals(baseline.population, other.population)
        ? "no difference: every run ended with the baseline's population"
        : CHANCE;
  }
}
