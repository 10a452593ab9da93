package io.cellwright.solver.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PatienceTest {
    @Test
    void onlyARealGainEarnsNewTries() {
        Patience patience = new Patience(2);

        assertThat(DoubleStream.of(100, 100, 100, 99.999_999, 101, 90, 90, 90).mapToObj(patience::allowsTry))
                .containsExactly(true, true, false, false, false, true, true, false);
    }
}
