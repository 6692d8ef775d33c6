package prowl.models.tigerconflict;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import prowl.testing.PublishedFigures;

class AhearnFiguresTest {
  @Test
  void killsAndCubsAgreeWithTheFieldChecks() {
    PublishedFigures.assertHold("tiger-conflict", "field-checks", "kill-spacing");
  }

  @Test
  @Tag("slow")
  void deathsFollowThePreyDensities() {
    PublishedFigures.assertHold("tiger-conflict", "wild-prey", "livestock", "square-kilometre");
  }

  @Test
  @Tag("slow")
  void deathsFollowTheVillagersAttitudes() {
    PublishedFigures.assertHold("tiger-conflict", "anger", "onset", "guarding");
  }
}
