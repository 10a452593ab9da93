package io.cellwright.process;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.support.EveryField;
import org.junit.jupiter.api.Test;

class PlanBytesTest {

    @Test
    void everyFieldOfAPlanArrives() {
        assertThat(PlanBytes.read(PlanBytes.of(EveryField.PLAN))).isEqualTo(EveryField.PLAN);
    }
}
