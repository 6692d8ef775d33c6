package prowl.experiment;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import prowl.support.BadInput;

/** One of {@code count} slices of a batch, from 1. Each is an unbroken span of its runs. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  public Shard {
    BadInput.unless(
        index >= 1 && index <= count,
        "there is no shard " + index + "/" + count + ": in I/N, I counts from 1 to N");
  }

  /** Reads {@code I/N}. */
  public static Shard parse(String typed) {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(typed.strip());
    if (!parts.matches()) {
      throw new BadInput("--shard " + typed + ": write I/N, such as 3/10 for the third of ten");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  public boolean isWhole() {
    return count == 1;
  }

  /** Its first run, from 1. A shard is empty if that comes after its last. */
  long firstRun(long runs) {
    return end(index - 1, runs) + 1;
  }

  long lastRun(long runs) {
    return end(index, runs);
  }

  public long size(long runs) {
    return lastRun(runs) - firstRun(runs) + 1;
  }

  /** Rounding up keeps run 1, and so the maps, in the first shard. */
  private long end(int shard, long runs) {
    return (shard * runs + count - 1) / count;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
