package prowl.landscape.io;

import java.io.IOException;
import java.io.InputStream;

/** Undoes the LZW of TIFF 6.0: codes of 9 to 12 bits, which widen one code early. */
final class LzwStream extends RunStream {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int FIRST = 258;
  private static final int CODES = 4096;

  private final InputStream in;
  private final byte[] packed = new byte[8192];
  private int packedLength;
  private int packedUsed;
  private int bits;
  private int bitCount;

  // A code from FIRST up stands for an earlier code's bytes and one byte more.
  private final short[] earlier = new short[CODES];
  private final byte[] lastByte = new byte[CODES];
  private final short[] lengths = new short[CODES];
  private int next = FIRST;
  private int previous = -1;

  LzwStream(InputStream in) {
    super(CODES);
    this.in = in;
  }

  @Override
  int nextRun(byte[] run) throws IOException {
    int code = readCode();
    if (code == END) {
      return -1;
    } else if (code == CLEAR) {
      next = FIRST;
      previous = -1;
      return 0;
    } else if (code > next || (code == next && previous < 0)) {
      throw new IOException("an LZW code that is not yet defined");
    }
    boolean defines = previous >= 0 && next < CODES;
    if (defines) {
      earlier[next] = (short) previous;
      lengths[next] = (short) (length(previous) + 1);
      lastByte[next] = run[0]; // Right if this code is the new one; else set below.
    }
    int length = length(code);
    int link = code;
    for (int at = length - 1; at > 0; at--) {
      run[at] = lastByte[link];
      link = earlier[link];
    }
    run[0] = (byte) link;
    if (defines) {
      lastByte[next++] = run[0];
    }
    previous = code;
    return length;
  }

  private int length(int code) {
    return code < CLEAR ? 1 : lengths[code];
  }

  private int readCode() throws IOException {
    int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next + 1));
    while (bitCount < width) {
      if (packedUsed == packedLength) {
        packedLength = in.readNBytes(packed, 0, packed.length);
        packedUsed = 0;
        if (packedLength == 0) {
          return END;
        }
      }
      bits = (bits << 8) | (packed[packedUsed++] & 0xff);
      bitCount += 8;
    }
    bitCount -= width;
    return (bits >>> bitCount) & ((1 << width) - 1);
  }
}
