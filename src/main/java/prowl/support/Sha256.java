package prowl.support;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The digest of checkpoints, input files and fingerprints. */
@Internal
public final class Sha256 {
  private Sha256() {}

  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
