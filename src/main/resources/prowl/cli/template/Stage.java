package species.PACKAGE;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import prowl.ecology.Sex;

/** The classes of animal. In lower case, each is a column of the results and a class for events. */
enum Stage {
  RESIDENT_MALES,
  RESIDENT_FEMALES,
  DISPERSING_MALES,
  DISPERSING_FEMALES,
  YOUNG;

  /** The stage of an animal that has left its mother. */
  static Stage of(Sex sex, boolean resident) {
    if (resident) {
      return sex == Sex.FEMALE ? RESIDENT_FEMALES : RESIDENT_MALES;
    }
    return sex == Sex.FEMALE ? DISPERSING_FEMALES : DISPERSING_MALES;
  }

  String className() {
    return name().toLowerCase(Locale.ROOT);
  }

  static List<String> classNames() {
    return Stream.of(values()).map(Stage::className).toList();
  }
}
