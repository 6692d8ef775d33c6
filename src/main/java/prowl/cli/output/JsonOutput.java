package prowl.cli.output;

import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.stream.Collectors;
import prowl.support.Numbers;

/** What {@code --json} prints: one object, with a line for each member. */
public final class JsonOutput {
  private JsonOutput() {}

  /**
   * Each value is a number or a text. NaN, which stands for one that is not known, becomes null.
   */
  public static String object(Map<String, ?> members) {
    return members.entrySet().stream()
        .map(member -> "  " + value(member.getKey()) + ": " + value(member.getValue()))
        .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
  }

  private static String value(Object value) {
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? Numbers.exact(number.doubleValue()) : "null";
    }
    return new JsonPrimitive(value.toString()).toString();
  }
}
