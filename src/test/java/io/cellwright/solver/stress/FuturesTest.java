package io.cellwright.solver.stress;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.model.Instance;
import io.cellwright.solver.Sampling;
import io.cellwright.support.EveryField;
import org.junit.jupiter.api.Test;

class FuturesTest {

    @Test
    void aFutureDiffersFromItsShopInTheRangesAlone() {
        Instance future = new Futures(EveryField.SHOP, Sampling.DEFAULTS).draw(0);

        assertThat(EveryField.changed(EveryField.SHOP, future))
                .containsExactlyInAnyOrder(
                        "Capacity.low", "Capacity.likely", "Capacity.high", "Demand.low", "Demand.high");
    }
}
