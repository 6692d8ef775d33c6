package prowl.models.felidviability;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import prowl.ecology.BranchingProcess;

/** The classes of Fig. 1. Females are counted just before the births, so there are no cubs. */
enum Stage {
  JUVENILES,
  TRANSIENTS,
  BREEDING_FEMALES;

  private final String className = name().toLowerCase(Locale.ROOT);

  static Stage at(int ageYears, int firstBreedingYears) {
    if (ageYears >= firstBreedingYears) {
      return BREEDING_FEMALES;
    }
    return ageYears == 1 ? JUVENILES : TRANSIENTS;
  }

  /** The names of the stages that a species passes through: one that breeds early skips some. */
  static List<String> classNames(int firstBreedingYears) {
    return Arrays.stream(values())
        .filter(stage -> at(stage.firstAge(firstBreedingYears), firstBreedingYears) == stage)
        .map(Stage::className)
        .toList();
  }

  static Stage named(String className) {
    return valueOf(className.toUpperCase(Locale.ROOT));
  }

  String className() {
    return className;
  }

  int firstAge(int firstBreedingYears) {
    return switch (this) {
      case JUVENILES -> 1;
      case TRANSIENTS -> 2;
      case BREEDING_FEMALES -> firstBreedingYears;
    };
  }

  double survival(BranchingProcess rates) {
    return switch (this) {
      case JUVENILES -> rates.juvenileSurvival();
      case TRANSIENTS -> rates.transientSurvival();
      case BREEDING_FEMALES -> rates.breederSurvival();
    };
  }
}
