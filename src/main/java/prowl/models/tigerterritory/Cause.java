package prowl.models.tigerterritory;

/** What a tiger died of. */
enum Cause {
  BACKGROUND,
  OLD_AGE,
  ORPHANED,
  NOWHERE_TO_GO,
  STARVATION,
  CONTEST,
  INFANTICIDE,
  EVENT
}
