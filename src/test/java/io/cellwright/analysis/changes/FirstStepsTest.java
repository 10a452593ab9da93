package io.cellwright.analysis.changes;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.analysis.Plans;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.model.Instance;
import io.cellwright.model.Placement;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FirstStepsTest {

    /** Retiring an idle machine costs 50, and saves 1 in each period. */
    @Test
    void theBestFloorKeepsTheLimitAndPaysForItself() {
        assertThat(retiringAll(60).bestWithin(0)).isEmpty();
        assertThat(retiringAll(60).bestWithin(2)).contains(List.of(new Placement(1, "A", 1)));
        assertThat(retiringAll(60).bestWithin(9)).contains(List.of());
        assertThat(retiringAll(40).bestWithin(9)).contains(List.of(new Placement(1, "A", 2)));
    }

    private static FirstSteps retiringAll(int periods) {
        Instance shop = Plans.idleShop(
                IntStream.range(0, periods).mapToObj(String::valueOf).toList(), "AAA", null, false);
        SolvedPlan empty = Plans.idle(shop, Collections.nCopies(periods, "").toArray(String[]::new));
        return new FirstSteps(shop, empty.parameters(), empty.plan(), Duration.ofMinutes(1));
    }
}
