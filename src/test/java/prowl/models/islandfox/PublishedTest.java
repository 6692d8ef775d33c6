package prowl.models.islandfox;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import prowl.testing.PublishedFigures;

class PublishedTest {
  @Test
  void aFewEagleRunsAgreeWithThePaper() {
    PublishedFigures.assertHoldQuickly("island-fox", "eagles");
  }

  @Test
  @Tag("slow")
  void theEagleExperimentAgreesWithThePaper() {
    PublishedFigures.assertHold("island-fox", "eagles");
  }

  @Test
  @Tag("slow")
  void viabilityAgreesWithThePaper() {
    PublishedFigures.assertHold("island-fox", "viability");
  }

  @Test
  @Tag("slow")
  void aFewGrowthRunsAgreeWithThePaper() {
    PublishedFigures.assertHoldQuickly("island-fox", "growth");
  }
}
