package prowl.models.tigerconflict;

import org.locationtech.jts.geom.Coordinate;
import prowl.figure.Described;
import prowl.figure.Facts;
import prowl.scenario.Animal;

/** A cub. It is wherever its mother is, and is in the model for as long as she has it. */
final class Cub implements Animal, Described {
  static final String CLASS_NAME = "cubs";
  private static final long serialVersionUID = 1;

  private final Female mother;

  Cub(Female mother) {
    this.mother = mother;
  }

  Female mother() {
    return mother;
  }

  @Override
  public boolean isAlive() {
    return mother.cubs().contains(this);
  }

  @Override
  public String className() {
    return CLASS_NAME;
  }

  @Override
  public Coordinate position() {
    return mother.position();
  }

  @Override
  public Facts facts() {
    return new Facts().with("class", CLASS_NAME).with("mother", mother.name());
  }
}
