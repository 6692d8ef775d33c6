package prowl.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InputsTest {
  @Test
  void notesThatAreNotKeptAreOwnedUpTo() {
    Inputs inputs = new Inputs();
    IntStream.range(0, 400).forEach(i -> inputs.note("note " + i % 200));
    assertThat(inputs.notes()).hasSize(200);
    inputs.note("one more");
    inputs.note("and another");
    assertThat(inputs.notes()).hasSize(201).last().asString().contains("more notes");
  }
}
