package prowl.models.coyotepacks;

/** A coyote's place in society. */
enum Status {
  PUP,
  BETA,
  ALPHA,
  TRANSIENT
}
