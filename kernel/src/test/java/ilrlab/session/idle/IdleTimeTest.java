package ilrlab.session.idle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.solver.driver.SpareVectors;
import java.lang.ref.WeakReference;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class IdleTimeTest {
    private final IdleTime idle = new IdleTime();

    @Test
    void backgroundWorkWaitsForTheCellAndThenGoesOn() throws Exception {
        idle.beginCell();
        FutureTask<Long> work = new FutureTask<>(() -> idle.await(1));
        Thread thread = new Thread(work);
        thread.start();
        while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
            Thread.sleep(1);
        }
        assertThat(work).isNotDone();
        idle.endCell();
        assertThat(work.get()).isEqualTo(1);
        assertThat(idle.awaitCellAfter(0, 1)).isTrue();
        assertThat(idle.awaitCellAfter(1, 1)).isFalse();
    }

    @Test
    void anIdleSessionLetsGoOfItsWorkVectors() {
        WeakReference<double[]> vector = spareVector();
        // The interrupt ends its wait for the next cell.
        assertThatThrownBy(() -> MemoryReturn.once(idle, 1, Thread.currentThread()::interrupt))
                .isInstanceOf(InterruptedException.class);
        assertThat(vector.get()).isNull();
    }

    private static WeakReference<double[]> spareVector() {
        double[] vector = new double[1000];
        SpareVectors.giveBack(vector);
        return new WeakReference<>(vector);
    }
}
