package prowl.testing;

import java.util.Arrays;
import prowl.engine.Setup;

/** Events written on one line, for tests. */
public final class Events {
  private Events() {}

  /** A setup with more events, each like {@code "kind=remove; year=1; count=3"}. */
  public static <P extends Record> Setup<P> added(Setup<P> setup, String... events) {
    Setup<P> result = setup;
    for (String event : events) {
      String prefix = "event." + (result.events().size() + 1) + ".";
      result =
          result.with(
              Arrays.stream(event.split(";", -1))
                  .map(field -> prefix + field.strip())
                  .toArray(String[]::new));
    }
    return result;
  }
}
