package prowl.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class HeapTest {
  @Test
  void theCureIsALargerHeapInTheVariableThatWins() {
    assertThat(Heap.larger(1L << 30, Map.of())).isEqualTo("JAVA_TOOL_OPTIONS=-Xmx8g");
    assertThat(Heap.larger(16L << 30, Map.of("PROWL_OPTS", "-Xmx16g")))
        .isEqualTo("PROWL_OPTS=-Xmx33g");
  }
}
