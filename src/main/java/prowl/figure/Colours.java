package prowl.figure;

import prowl.support.Internal;

/** Colours as 0xRRGGBB. */
@Internal
public final class Colours {
  private Colours() {}

  /** The colour that lies a share, from 0 to 1, of the way from one to another. */
  public static int between(int from, int to, double share) {
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = (from >> shift) & 0xFF;
      int end = (to >> shift) & 0xFF;
      rgb |= (int) Math.round(start + share * (end - start)) << shift;
    }
    return rgb;
  }
}
