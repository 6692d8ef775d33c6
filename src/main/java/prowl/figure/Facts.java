package prowl.figure;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Named values, in order, as in {@code new Facts().with("id", 7).with("age_months", 40)}. */
public final class Facts {
  private final Map<String, Object> values = new LinkedHashMap<>();

  /** Adds a number, a boolean or text. */
  public Facts with(String name, Object value) {
    values.put(name, value);
    return this;
  }

  public Map<String, Object> asMap() {
    return Collections.unmodifiableMap(values);
  }
}
