package prowl.models.coyotepacks;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import prowl.testing.PublishedFigures;

class CoyotePublishedTest {
  @Test
  void table2Holds() {
    PublishedFigures.assertHold("coyote-packs", "calibration", "printed-dispersal");
  }

  @Test
  @Tag("slow")
  void table1Holds() {
    PublishedFigures.assertHold("coyote-packs", "sensitivity");
  }
}
