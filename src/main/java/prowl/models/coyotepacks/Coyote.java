package prowl.models.coyotepacks;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import prowl.ecology.Sex;
import prowl.figure.Described;
import prowl.figure.Facts;
import prowl.scenario.Animal;
import sim.engine.SimState;
import sim.engine.Steppable;

/** One coyote. Section numbers are those of Pitt et al. (2003). */
final class Coyote implements Animal, Steppable, Described {
  private static final long serialVersionUID = 1;

  static final List<String> CLASSES =
      List.of("breeding_females", "breeding_males", "betas", "pups", "transients");

  private final Sex sex;
  private int ageMonths;
  private Status status = Status.TRANSIENT;
  private @Nullable Pack pack;
  private boolean alive = true;
  private boolean sterile;

  Coyote(Sex sex, int ageMonths) {
    this.sex = sex;
    this.ageMonths = ageMonths;
  }

  @Override
  public void step(SimState state) {
    var world = (CoyotePacks) state;
    CoyoteParameters parameters = world.parameters();
    if (status == Status.PUP && ageMonths >= parameters.adultAgeMonths()) {
      status = Status.BETA;
    }
    if (world.happens(mortality(world))) {
      world.remove(this);
    } else if (pack != null && mayDisperse(parameters) && world.happens(pack.leavingChance())) {
      pack.expel(this, world.pool());
    }
  }

  /** 2.3.2 to 2.3.4: this month's chance of dying. */
  private double mortality(CoyotePacks world) {
    CoyoteParameters parameters = world.parameters();
    return switch (status) {
      case PUP -> parameters.pupMortality();
      case BETA, ALPHA ->
          parameters.adultMortality(parameters.adultMortalityIntercept(), ageYears());
      case TRANSIENT -> parameters.adultMortality(world.pool().mortalityIntercept(), ageYears());
    };
  }

  /** 2.3.1: only young betas leave of their own accord. */
  private boolean mayDisperse(CoyoteParameters parameters) {
    return status == Status.BETA && ageMonths < parameters.dispersalMaxAgeMonths();
  }

  /** Takes a place in a pack, or with no pack, in the pool. */
  void become(Status newStatus, @Nullable Pack newPack) {
    status = newStatus;
    pack = newPack;
  }

  void growOlder() {
    ageMonths++;
  }

  void die() {
    alive = false;
  }

  void sterilise() {
    sterile = true;
  }

  Sex sex() {
    return sex;
  }

  int ageMonths() {
    return ageMonths;
  }

  double ageYears() {
    return ageMonths / 12.0;
  }

  Status status() {
    return status;
  }

  @Nullable Pack pack() {
    return pack;
  }

  boolean isSterile() {
    return sterile;
  }

  @Override
  public boolean isAlive() {
    return alive;
  }

  @Override
  public String className() {
    return switch (status) {
      case ALPHA -> sex == Sex.FEMALE ? "breeding_females" : "breeding_males";
      case BETA -> "betas";
      case PUP -> "pups";
      case TRANSIENT -> "transients";
    };
  }

  @Override
  public Facts facts() {
    return new Facts()
        .with("sex", sex.name().toLowerCase(Locale.ROOT))
        .with("age_months", ageMonths)
        .with("status", alive ? status.name().toLowerCase(Locale.ROOT) : "dead")
        .with("pack", pack == null ? "none" : pack.number())
        .with("sterile", sterile);
  }
}
