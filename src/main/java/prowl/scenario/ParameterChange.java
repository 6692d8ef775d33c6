package prowl.scenario;

import java.io.Serializable;
import prowl.parameters.Key;
import prowl.parameters.ValueType;
import prowl.support.BadInput;

/** An event that changes one parameter for a time. */
interface ParameterChange extends Serializable {
  /** The key that it changes; empty for a catastrophe that only kills. */
  String key();

  /** The parameter's value for a step, given what it would be without this event. */
  Object valueAt(int step, Object otherwise, Host host);

  /** The key that an event names, if it can change during a run. */
  static Key changeable(Event event, Host host) {
    Key key = host.key(event.key());
    BadInput.unless(
        !key.isFixed(), key + " is read only at the start of a run, so an event cannot change it");
    return key;
  }

  /** The key that an event names, if it can change by any amount during a run. */
  static Key continuous(Event event, Host host) {
    Key key = changeable(event, host);
    BadInput.unless(
        key.type() == ValueType.NUMBER && !key.isList(),
        key + " is not a rate or another single number that can take any value in its range");
    return key;
  }
}
