package prowl.ecology;

import ec.util.MersenneTwisterFast;

/** The sex of an animal. */
public enum Sex {
  FEMALE,
  MALE;

  /** Either, with equal chances. */
  public static Sex draw(MersenneTwisterFast random) {
    return draw(random, 0.5);
  }

  public static Sex draw(MersenneTwisterFast random, double femaleShare) {
    return random.nextDouble() < femaleShare ? FEMALE : MALE;
  }

  public Sex opposite() {
    return this == FEMALE ? MALE : FEMALE;
  }
}
