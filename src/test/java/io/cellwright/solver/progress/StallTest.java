package io.cellwright.solver.progress;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.solver.termination.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class StallTest {

    private final List<AtomicBoolean> waits = new ArrayList<>();

    private final Stall stall = new Stall(() -> {
        AtomicBoolean over = new AtomicBoolean();
        waits.add(over);
        return Deadline.in(Double.MAX_VALUE).until(over::get);
    });

    @Test
    void theWaitBeginsWithTheFirstPlanAndAnewWhenSmallGainsAddUp() {
        stall.note(Double.POSITIVE_INFINITY, 500);
        assertThat(waits).isEmpty();

        stall.note(1000, 500);
        stall.note(999.94, 500.06);
        assertThat(waits).hasSize(1);

        stall.note(999.88, 500.06);
        stall.note(999.88, 501);
        assertThat(waits).hasSize(3);
    }

    @Test
    void aStallThatIsReachedStays() {
        stall.note(1000, 500);
        assertThat(stall.reached()).isFalse();

        waits.get(0).set(true);
        stall.note(900, 500);

        assertThat(stall.reached()).isTrue();
    }
}
