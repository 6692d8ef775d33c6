package prowl.models.carnivore;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import prowl.ecology.Sex;
import prowl.figure.Described;
import prowl.figure.Facts;
import prowl.life.Cause;

/**
 * The animals that share one home: a solitary male, a female and her young, a pair, or a pack. It
 * ends when its last adult has died or left.
 */
final class Family implements Described, Serializable {
  private final CarnivoreWorld world;

  /** The middle of its home range or, with no map, the number of its population. */
  int place;

  /** Null with no map. */
  @Nullable HomeRange range;

  @Nullable Carnivore female;
  @Nullable Carnivore male;
  final List<Carnivore> helpers = new ArrayList<>();
  final List<Carnivore> young = new ArrayList<>();

  /** A pack that has lost a breeder, and will part when its young no longer need it. */
  boolean isBreakingUp;

  /** For how long a male has held the home of a pair or a pack by himself. */
  int monthsAlone;

  /** Which list of {@link Families} it is in, and its place there. */
  List<Family> listedIn = List.of();

  int index;

  Family(CarnivoreWorld world, int place) {
    this.world = world;
    this.place = place;
  }

  /** Takes in an animal, or gives one of its own a new stage. */
  void add(Carnivore animal, Stage stage) {
    if (animal.family == this) {
      forget(animal);
    }
    animal.family = this;
    animal.stage = stage;
    animal.moveTo(place);
    if (stage != Stage.RESIDENT) {
      (stage == Stage.YOUNG ? young : helpers).add(animal);
    } else if (animal.isFemale()) {
      female = animal;
    } else {
      male = animal;
    }
  }

  /** All that follows when one of its animals dies or leaves. */
  void remove(Carnivore animal) {
    boolean wasBreeder = animal.stage == Stage.RESIDENT;
    forget(animal);
    if (adults() == 0) {
      end(Cause.ORPHANED);
    } else if (wasBreeder) {
      world.society().afterLosingBreeder(this);
    }
  }

  /** The home falls free. The adults disperse, and any young die of this cause. */
  void end(Cause cause) {
    world.endFamily(this);
    if (adults() + young.size() == 0) {
      return;
    }
    for (Carnivore animal : members()) {
      boolean dependent = animal.stage == Stage.YOUNG;
      forget(animal);
      if (dependent) {
        animal.stage = Stage.YOUNG;
        animal.die(cause);
      }
    }
  }

  private void forget(Carnivore animal) {
    if (animal.stage != Stage.RESIDENT) {
      (animal.stage == Stage.YOUNG ? young : helpers).remove(animal);
    } else if (animal.isFemale()) {
      female = null;
    } else {
      male = null;
    }
    animal.family = null;
    animal.stage = Stage.DISPERSER;
    world.diary.bringForward(animal);
  }

  void moveTo(int newPlace) {
    place = newPlace;
    for (Carnivore animal : members()) {
      animal.moveTo(newPlace);
    }
  }

  @Nullable Carnivore breeder(Sex sex) {
    return sex == Sex.FEMALE ? female : male;
  }

  /** The area of its home range; 0 with no map. */
  double areaKm2() {
    return range == null ? 0 : range.areaKm2();
  }

  /** How many it has that are not dependent young. */
  int adults() {
    return (female == null ? 0 : 1) + (male == null ? 0 : 1) + helpers.size();
  }

  /** The one animal that its young depend on; null if there are several. */
  @Nullable Carnivore onlyAdult() {
    if (adults() != 1) {
      return null;
    }
    return female != null ? female : male != null ? male : helpers.get(0);
  }

  /** A new list of its animals, the breeders first. */
  List<Carnivore> members() {
    List<Carnivore> members = new ArrayList<>();
    if (female != null) {
      members.add(female);
    }
    if (male != null) {
      members.add(male);
    }
    members.addAll(helpers);
    members.addAll(young);
    return members;
  }

  @Override
  public Facts facts() {
    return new Facts()
        .with("female", female == null ? "none" : female.name())
        .with("male", male == null ? "none" : male.name())
        .with("helpers", helpers.size())
        .with("young", young.size())
        .with("area_km2", areaKm2());
  }
}
