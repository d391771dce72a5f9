package ilrlab.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WorkerTest {
    @Test
    void workThatIsHandedOverAfterAnInterruptNeverBegins() {
        AtomicInteger runs = new AtomicInteger();
        try (Worker worker = new Worker(getClass().getClassLoader())) {
            worker.beginCell();
            worker.interrupt();
            assertThat(worker.call(runs::incrementAndGet).thrown()).isInstanceOf(Stopped.class);
            worker.endCell();
            worker.beginCell();
            assertThat(worker.call(runs::incrementAndGet).value()).isEqualTo(1);
        }
    }
}
