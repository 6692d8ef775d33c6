package prowl.life;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import prowl.ecology.Sex;
import prowl.figure.Described;
import prowl.figure.Facts;
import prowl.scenario.Animal;

/**
 * One animal of the species that a model follows. It joins the population when the model passes it
 * to {@link LifeLog#introduce} or {@link LifeLog#giveBirth}, and leaves it by {@link #die}.
 *
 * <p>It holds its parents' ids and not the parents themselves, so the dead take no memory.
 */
public abstract class Individual implements Animal, Described {
  /** The id of a parent that is not known. */
  public static final int UNKNOWN = 0;

  private static final int NO_BIRTH_STEP = Integer.MIN_VALUE;

  private final LifeLog lives;
  private final int id;
  private final Sex sex;
  private Origin origin = Origin.FOUNDER;
  private int birthStep = NO_BIRTH_STEP;
  private int motherId;
  private int fatherId;
  private boolean alive = true;
  private boolean sterile;

  /** The father of the litter that she carries. */
  @Nullable Individual sire;

  /** What listeners keep about it, by {@link Slot}. Most runs need only the first. */
  @Nullable Object firstSlot;

  @Nullable Object @Nullable [] otherSlots;

  protected Individual(LifeLog lives, Sex sex) {
    this.lives = lives;
    this.sex = sex;
    id = lives.nextId();
  }

  /**
   * Ends its life, unless it is dead already. Every death comes through here, whether by the
   * model's rules, an event or a listener. The model then does {@link Population#afterDeath}.
   */
  public final void die(Cause cause) {
    if (alive) {
      alive = false;
      lives.died(this, cause);
    }
  }

  /** From 1, in the order in which the run made its animals. */
  public final int id() {
    return id;
  }

  /** Its id as users see it: that of {@code founders.file}, or else a number. */
  public final String name() {
    return lives.nameOf(id);
  }

  /** Its {@link #name} as a value for {@link Facts}: a number, unless a file named it. */
  public final Object shownId() {
    return lives.isNamed(id) ? name() : Long.valueOf(name());
  }

  public final Sex sex() {
    return sex;
  }

  public final boolean isFemale() {
    return sex == Sex.FEMALE;
  }

  public final Origin origin() {
    return origin;
  }

  /** In years from the start of the run: negative for a founder, and NaN if it is not known. */
  public final double birthYear() {
    return birthStep == NO_BIRTH_STEP ? Double.NaN : lives.yearsOf(birthStep);
  }

  /** Its age at the end of the step under way; NaN if it is not known. */
  public final double ageYears() {
    return birthStep == NO_BIRTH_STEP ? Double.NaN : lives.yearsOf(lives.step() - birthStep);
  }

  /** Whether it is of breeding age. A model whose animals are not so at one year overrides this. */
  public boolean isAdult() {
    return !(ageYears() < 1);
  }

  public final int motherId() {
    return motherId;
  }

  /** The male at conception. */
  public final int fatherId() {
    return fatherId;
  }

  /** The father of the litter that she carries, who may since have died; null if there is none. */
  public final @Nullable Individual sire() {
    return sire;
  }

  @Override
  public final boolean isAlive() {
    return alive;
  }

  public final boolean isSterile() {
    return sterile;
  }

  /** A model adds its own facts to these. */
  @Override
  public Facts facts() {
    return new Facts()
        .with("id", shownId())
        .with("sex", sex.name().toLowerCase(Locale.ROOT))
        .with("mother", motherId == UNKNOWN ? "unknown" : lives.nameOf(motherId))
        .with("father", fatherId == UNKNOWN ? "unknown" : lives.nameOf(fatherId))
        .with("young", lives.youngOf(this))
        .with("alive", alive)
        .with("sterile", sterile);
  }

  final void begin(Origin how, int mother, int father) {
    origin = how;
    motherId = mother;
    fatherId = father;
  }

  final void setBirthStep(int step) {
    birthStep = step;
  }

  final void makeSterile() {
    sterile = true;
  }

  final LifeLog lives() {
    return lives;
  }
}
