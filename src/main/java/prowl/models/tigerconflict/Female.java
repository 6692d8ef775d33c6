package prowl.models.tigerconflict;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import prowl.ecology.Litters;
import prowl.figure.Facts;

/** An adult female: her cycle, pregnancy and cubs (2.4.2.2). */
final class Female extends Tiger {
  static final String CLASS_NAME = "adult_females";
  private static final long serialVersionUID = 1;

  /** Where she is in the round of breeding. */
  enum Condition {
    INFERTILE,
    FERTILE,
    PREGNANT,
    WITH_CUBS
  }

  private final List<Cub> cubs = new ArrayList<>();
  private Condition condition;

  /** The step at which that condition began; negative if it was before the run. */
  private double since;

  /** A female at a random point of her cycle. */
  Female(HomeRange range, Coordinate place, TigerConflict world) {
    super(range, place, world);
    condition = world.random.nextBoolean() ? Condition.FERTILE : Condition.INFERTILE;
    since =
        world.step()
            - world.random.nextDouble() * world.stepsIn(world.parameters().breed().fertileDays());
  }

  @Override
  void keepSchedule(TigerConflict world) {
    BreedingParameters breed = world.parameters().breed();
    switch (condition) {
      case INFERTILE, FERTILE -> {
        if (world.hasPassed(breed.fertileDays(), since)) {
          become(
              condition == Condition.FERTILE ? Condition.INFERTILE : Condition.FERTILE,
              world.step());
        }
      }
      case PREGNANT -> {
        if (world.hasPassed(breed.gestationDays(), since)) {
          takeLitter(0, world);
          world.tigers().countBirths(cubs.size());
        }
      }
      case WITH_CUBS -> {
        if (cubs.isEmpty() || world.hasPassed(breed.careDays(), since)) {
          world.tigers().countDispersals(cubs.size());
          cubs.clear();
          become(Condition.FERTILE, world.step());
        }
      }
    }
  }

  private void become(Condition next, double step) {
    condition = next == Condition.FERTILE && isSterile() ? Condition.INFERTILE : next;
    since = step;
  }

  void conceive(TigerConflict world) {
    become(Condition.PREGNANT, world.step());
  }

  void takeLitter(double ageDays, TigerConflict world) {
    BreedingParameters breed = world.parameters().breed();
    for (int i = Litters.between(breed.litterMin(), breed.litterMax(), world.random); i > 0; i--) {
      cubs.add(new Cub(this));
    }
    become(Condition.WITH_CUBS, world.step() - world.stepsIn(ageDays));
  }

  @Override
  double hungerGain(ConflictParameters.Hunger rules) {
    return cubs.isEmpty() ? rules.gain() : rules.gainWithCubs();
  }

  @Override
  State leisure(TigerConflict world) {
    return State.ROAMING;
  }

  @Override
  void moveAtLeisure(TigerConflict world) {
    ConflictParameters.Gaits gaits = world.parameters().move();
    Gait gait =
        switch (condition) {
          case WITH_CUBS -> gaits.withCubs();
          case PREGNANT -> gaits.pregnant();
          case FERTILE -> gaits.fertile();
          case INFERTILE -> gaits.roam();
        };
    walk(gait, walker().heading(), world);
  }

  @Override
  void die(Death cause, Tigers tigers) {
    super.die(cause, tigers);
    tigers.countCubDeaths(cubs.size());
    cubs.clear();
  }

  /** She keeps the cubs that she has, but a pregnancy ends. */
  @Override
  void sterilise() {
    super.sterilise();
    if (condition != Condition.WITH_CUBS) {
      condition = Condition.INFERTILE;
    }
  }

  Condition condition() {
    return condition;
  }

  List<Cub> cubs() {
    return cubs;
  }

  @Override
  public String className() {
    return CLASS_NAME;
  }

  @Override
  public Facts facts() {
    return super.facts()
        .with("condition", condition.name().toLowerCase(Locale.ROOT))
        .with("cubs", cubs.size());
  }
}
