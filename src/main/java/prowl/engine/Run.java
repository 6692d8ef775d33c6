package prowl.engine;

import prowl.support.Inputs;

/**
 * All that a {@link Simulation} is made from.
 *
 * @param inputs what the runs of a batch share: build the landscape through it
 */
public record Run<P extends Record>(Setup<P> setup, Inputs inputs, long seed) {
  public P parameters() {
    return setup.parameters();
  }
}
