package prowl.parameters;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import prowl.support.Numbers;

/** Writes a parameter's value so that its {@link Key} reads the same value back. */
public final class Values {
  private Values() {}

  /** As it would follow {@code --set KEY=}, or stand in a CSV cell. */
  public static String text(Object value) {
    if (value instanceof Double number) {
      return number.isNaN() ? "nan" : Numbers.exact(number);
    } else if (value instanceof Enum<?> choice) {
      return choice.name().toLowerCase(Locale.ROOT);
    } else if (value instanceof List<?> list) {
      return list.stream().map(Values::text).collect(joining(", ", "[", "]"));
    }
    return value.toString();
  }

  /** As it would stand in a TOML file. */
  public static String toml(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Values::toml).collect(joining(", ", "[", "]"));
    }
    return value instanceof Number || value instanceof Boolean ? text(value) : quoted(text(value));
  }

  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (Character.isISOControl(c)) {
        out.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
  }
}
