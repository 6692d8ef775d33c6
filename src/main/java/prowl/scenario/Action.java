package prowl.scenario;

import java.io.Serializable;

/** An event, checked and made ready for one run. */
interface Action extends Serializable {
  /** Acts before a step that lies in the event's span. */
  void act(int step, Host host, Counts counts);
}
