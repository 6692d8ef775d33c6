package prowl.report.render;

import java.util.HexFormat;
import java.util.List;
import prowl.engine.Measure;
import prowl.figure.Axis;
import prowl.support.Numbers;
import prowl.support.Wording;

/**
 * JSON for a script element. It is all ASCII, so its length is its size; it holds no markup; and
 * its numbers are those of {@link Numbers}, with null for any that is not finite.
 */
final class Json {
  private final StringBuilder out = new StringBuilder();

  /** Begins an object or an array, by its bracket. */
  Json open(char bracket) {
    next().append(bracket);
    return this;
  }

  Json close(char bracket) {
    out.append(bracket);
    return this;
  }

  Json key(String name) {
    next().append('"').append(name).append("\":");
    return this;
  }

  Json value(double number) {
    if (Double.isFinite(number)) {
      Numbers.appendExact(next(), number);
    } else {
      next().append("null");
    }
    return this;
  }

  Json value(boolean flag) {
    next().append(flag);
    return this;
  }

  Json value(String text) {
    String clipped = ReportText.clipped(text);
    next().append('"');
    for (int i = 0; i < clipped.length(); i++) {
      char c = clipped.charAt(i);
      if (c < ' ' || c > '~' || "\"\\<>&".indexOf(c) >= 0) {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    out.append('"');
    return this;
  }

  Json value(Axis axis) {
    open('{')
        .key("label")
        .value(axis.label())
        .key("unit")
        .value(axis.unit().equals(Measure.ZERO_OR_ONE) ? "probability" : Wording.unit(axis.unit()));
    key("log").value(axis.logarithmic()).key("categories").open('[');
    axis.categories().forEach(this::value);
    return close(']').close('}');
  }

  /** An array of the values at those places; an empty one if there are no values. */
  Json values(double[] values, int[] places) {
    open('[');
    for (int i = 0; i < places.length && values.length > 0; i++) {
      value(values[places[i]]);
    }
    return close(']');
  }

  /** The same to six digits, which saves room where no more are known. */
  Json roundedValues(double[] values, int[] places) {
    open('[');
    for (int place : places) {
      double value = values[place];
      boolean asItIs = value % 1 == 0 || !Double.isFinite(value);
      if (asItIs) {
        value(value);
      } else {
        raw(Numbers.rounded(value, 6));
      }
    }
    return close(']');
  }

  Json values(List<Double> values, int[] places) {
    return values(values.stream().mapToDouble(value -> value).toArray(), places);
  }

  /** Adds a value that is JSON already. */
  Json raw(String json) {
    next().append(json);
    return this;
  }

  int length() {
    return out.length();
  }

  private StringBuilder next() {
    boolean first = out.isEmpty() || "[{:".indexOf(out.charAt(out.length() - 1)) >= 0;
    return first ? out : out.append(',');
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
