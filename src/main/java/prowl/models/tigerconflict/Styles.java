package prowl.models.tigerconflict;

import prowl.figure.Style;

/** The paper's colours (2.5.3). Shapes and sizes differ too, so that colour is never all. */
final class Styles {
  static final Style STUDY_AREA = Style.area("Study area", 0xF4F1E8, 1);
  static final Style WILD_ZONE = Style.area("Wild prey zone", 0x5AAE61, 0.22);
  static final Style GRAZING_ZONE = Style.area("Grazing zone", 0xDFB35C, 0.25);
  static final Style MALE_RANGE = Style.line("Male's range", 0x555555, 2);
  static final Style FEMALE_RANGE = Style.line("Female's range", 0x9970AB, 1);

  static final Style WILD_PREY = Style.point("Wild prey", 0x009E73, Style.Symbol.CIRCLE, 3.5);
  static final Style LIVESTOCK = Style.point("Livestock", 0x8C510A, Style.Symbol.SQUARE, 3.5);
  static final Style WILD_KILL = Style.point("Wild carcass", 0x000000, Style.Symbol.CROSS, 5);
  static final Style LIVESTOCK_KILL =
      Style.point("Livestock carcass", 0x000000, Style.Symbol.SQUARE, 4);
  static final Style POISONED = Style.point("Poisoned carcass", 0xE31A1C, Style.Symbol.SQUARE, 14);

  static final Style MALE = Style.point("Male", 0xF39200, Style.Symbol.TRIANGLE, 28);
  static final Style HUNTING_MALE =
      Style.point("Male, hunting", 0xC40018, Style.Symbol.TRIANGLE, 28);
  static final Style FEMALE = Style.point("Female", 0xF0D722, Style.Symbol.CIRCLE, 21);
  static final Style HUNTING_FEMALE =
      Style.point("Female, hunting", 0xC40018, Style.Symbol.CIRCLE, 21);
  static final Style FERTILE = Style.point("Female, fertile", 0x22D3EE, Style.Symbol.DIAMOND, 24);
  static final Style PREGNANT = Style.point("Female, pregnant", 0x1546C8, Style.Symbol.SQUARE, 19);
  static final Style CUB = Style.point("Cub", 0x7B3F00, Style.Symbol.DIAMOND, 11);
  static final Style DEAD = Style.point("Dead tiger", 0x000000, Style.Symbol.CROSS, 22);

  static final Style MALE_TRACK = Style.line("Male's track", 0xD55E00, 1);
  static final Style FEMALE_TRACK = Style.line("Female's track", 0x0072B2, 1);

  private Styles() {}

  static Style of(Tiger tiger) {
    if (!tiger.isAlive()) {
      return DEAD;
    }
    if (!(tiger instanceof Female female)) {
      return tiger.isHunting() ? HUNTING_MALE : MALE;
    }
    if (female.isHunting()) {
      return HUNTING_FEMALE;
    }
    return switch (female.condition()) {
      case FERTILE -> FERTILE;
      case PREGNANT -> PREGNANT;
      case INFERTILE, WITH_CUBS -> FEMALE;
    };
  }

  static Style of(Kill kill) {
    if (kill.poisoned()) {
      return POISONED;
    }
    return kill.livestock() ? LIVESTOCK_KILL : WILD_KILL;
  }
}
