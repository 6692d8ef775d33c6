package prowl.scenario;

import java.util.Objects;
import prowl.parameters.Key;
import prowl.parameters.Setting;

/** A {@code set} event: it holds from its year on, or until its span ends. */
record NewValue(String key, Object value, Span span) implements ParameterChange {
  static NewValue of(Event event, Span span, Host host) {
    Key key = ParameterChange.changeable(event, host);
    Object value = key.read(Setting.of(key.name(), Objects.requireNonNull(event.value())));
    return new NewValue(key.name(), value, span);
  }

  @Override
  public Object valueAt(int step, Object otherwise, Host host) {
    return span.contains(step) ? value : otherwise;
  }
}
