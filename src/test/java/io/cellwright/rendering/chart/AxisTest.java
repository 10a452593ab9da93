package io.cellwright.rendering.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AxisTest {

    @Test
    void endsOnRoundNumbers() {
        assertThat(Axis.covering(288_691, 300_822).ticks()).containsExactly(285e3, 290e3, 295e3, 300e3, 305e3);
    }

    @Test
    void holdsBothValuesWithAFewTicksAtAnyScale() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 2000; round++) {
            double least = round % 10 == 0 ? 0 : Math.pow(10, random.nextDouble(-9, 18));
            double most = least + (round % 4 == 0 ? 0 : Math.pow(10, random.nextDouble(-12, 18)));

            Axis axis = Axis.covering(least, most);

            assertThat(axis.ticks()).hasSizeBetween(2, 9);
            assertThat(List.of(axis.share(least), axis.share(most)))
                    .allSatisfy(share -> assertThat(share).isBetween(-1e-6, 1 + 1e-6));
        }
    }
}
