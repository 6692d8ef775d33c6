package prowl.life;

import java.io.Serializable;

/**
 * What an animal died of. A model may add causes of its own, such as {@code new Cause("eagle")}. An
 * animal that an event kills has the event's name as its cause.
 *
 * @param byEvent keeps an event named "starvation" from being counted as {@link #STARVATION}
 */
public record Cause(String name, boolean byEvent) implements Serializable {
  /** The ordinary risk of its age or stage. */
  public static final Cause BACKGROUND = new Cause("background");

  public static final Cause OLD_AGE = new Cause("old_age");

  /** It still depended on adults that died. */
  public static final Cause ORPHANED = new Cause("orphaned");

  public static final Cause STARVATION = new Cause("starvation");
  public static final Cause INBREEDING = new Cause("inbreeding");
  public static final Cause ROAD = new Cause("road");

  /** It left the study area alive, and the model follows it no further. */
  public static final Cause EMIGRATED = new Cause("emigrated");

  /** A cause in the model's own rules. */
  public Cause(String name) {
    this(name, false);
  }
}
