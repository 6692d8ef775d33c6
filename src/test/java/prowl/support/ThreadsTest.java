package prowl.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ThreadsTest {
  private final List<Integer> received = new ArrayList<>();
  private final Semaphore laterTaskEnded = new Semaphore(0);

  @Test
  void resultsComeInOrderThoughTheFirstTaskEndsLate() {
    new Threads(2)
        .inOrder(
            9,
            task -> {
              if (task == 0) {
                laterTaskEnded.acquireUninterruptibly(2);
              }
              laterTaskEnded.release();
              return task * task;
            },
            received::add);
    assertThat(received).containsExactly(0, 1, 4, 9, 16, 25, 36, 49, 64);
  }

  @Test
  void theFirstFaultInOrderIsThrownThoughAnotherCameSooner() {
    assertThatThrownBy(() -> new Threads(3).inOrder(3, this::failAfterTheFirst, received::add))
        .isInstanceOf(BadInput.class)
        .hasMessage("task 1");
    assertThat(received).containsExactly(0);
  }

  private int failAfterTheFirst(int task) {
    switch (task) {
      case 0 -> {
        return 0;
      }
      case 1 -> laterTaskEnded.acquireUninterruptibly();
      default -> laterTaskEnded.release();
    }
    throw new BadInput("task " + task);
  }
}
