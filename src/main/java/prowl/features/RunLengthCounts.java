package prowl.features;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import prowl.support.Internal;

/**
 * A count of -1 or more for each cell of a map, packed small. Each stretch of cells with one count
 * is two numbers, the count and the length, at seven bits to a byte.
 */
@Internal
public final class RunLengthCounts {
  private static final int LONGEST_NUMBER = 5;

  /** Takes the cells from {@code start} up to, but not including, {@code end}. */
  public interface Reader {
    void read(int start, int end, int count);
  }

  final byte[] bytes;

  RunLengthCounts(byte[] bytes) {
    this.bytes = bytes;
  }

  static RunLengthCounts of(int @Nullable [] counts) {
    if (counts == null) {
      return new RunLengthCounts(new byte[0]);
    }
    byte[] bytes = new byte[1 << 12];
    int length = 0;
    for (int start = 0, end = 0; start < counts.length; start = end) {
      int count = counts[start];
      while (end < counts.length && counts[end] == count) {
        end++;
      }
      if (length + 2 * LONGEST_NUMBER > bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * bytes.length);
      }
      length = put(end - start, bytes, put(count + 1, bytes, length));
    }
    return new RunLengthCounts(Arrays.copyOf(bytes, length));
  }

  private static int put(int number, byte[] bytes, int from) {
    int at = from;
    int left = number;
    for (; left > 0x7F; left >>>= 7) {
      bytes[at++] = (byte) (left | 0x80);
    }
    bytes[at] = (byte) left;
    return at + 1;
  }

  /** Whether this was not counted at all. */
  public boolean isAbsent() {
    return bytes.length == 0;
  }

  public void forEach(Reader reader) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    for (int start = 0; in.hasRemaining(); ) {
      int count = next(in) - 1;
      int end = start + next(in);
      reader.read(start, end, count);
      start = end;
    }
  }

  private static int next(ByteBuffer in) {
    int number = 0;
    for (int shift = 0; ; shift += 7) {
      byte part = in.get();
      number |= (part & 0x7F) << shift;
      if (part >= 0) {
        return number;
      }
    }
  }
}
