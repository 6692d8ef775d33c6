package prowl.engine;

import java.util.List;
import java.util.function.UnaryOperator;
import prowl.parameters.Values;
import prowl.scenario.Event;
import prowl.support.Wording;

/** An event's field in words, such as "Share of animals removed each year by “cull”". */
final class EventLabels {
  private EventLabels() {}

  /**
   * @param number the event's, from 1
   * @param keyLabels gives the label of the key that an event changes
   */
  static String of(List<Event> events, int number, String field, UnaryOperator<String> keyLabels) {
    Event event = events.get(number - 1);
    boolean isAlone = events.stream().filter(other -> other.kind() == event.kind()).count() == 1;
    String name =
        !event.name().isEmpty()
            ? "“" + event.name() + "”"
            : isAlone ? "the " + noun(event) : "event " + number;
    String by =
        event.name().isEmpty() && isAlone && event.kind() != Event.Kind.CATASTROPHE
            ? ""
            : " by " + name;
    String changed =
        event.key().isEmpty()
            ? event.kind() == Event.Kind.RESISTANCE ? "resistance" : "habitat"
            : Wording.inSentence(keyLabels.apply(event.key()));
    return switch (field) {
      case "count" -> "Number of animals " + fate(event) + by;
      case "share" -> "Share of animals " + fate(event) + by;
      case "value" -> Wording.capital(changed) + " under " + name;
      case "scale" -> "Multiplier of " + changed + " under " + name;
      case "sd" -> "Yearly variation in " + changed + " under " + name;
      case "from_year" -> "First year of " + name;
      case "to_year" -> "End year of " + name;
      case "every_years" -> "Time between repeats of " + name;
      case "buffer_km" -> "Reach of " + name;
      case "to" -> "Destination of " + name;
      case "layer" -> "Map of " + name;
      case "classes" -> "Choice of animals for " + name;
      case "key" -> "Setting changed by " + name;
      default -> Wording.label(field) + " of " + name;
    };
  }

  private static String noun(Event event) {
    return switch (event.kind()) {
      case REMOVE -> "removal";
      case STERILISE -> "sterilisation";
      case TRANSLOCATE -> "translocation";
      case HABITAT, RESISTANCE, SET -> Values.text(event.kind()) + " event";
      default -> Values.text(event.kind());
    };
  }

  /** In a span, a share or a count is that of a year. */
  private static String fate(Event event) {
    String yearly = event.year() == null && !event.repeats() ? " each year" : "";
    return switch (event.kind()) {
      case RELEASE -> "released" + yearly;
      case STERILISE -> "sterilised" + yearly;
      case TRANSLOCATE -> "moved" + yearly;
      case CATASTROPHE -> "killed";
      default -> "removed" + yearly;
    };
  }
}
