package io.cellwright.rendering.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "288690.99; 288,691",
                "99.96; 100",
                "12.345; 12.3",
                "0.0123; 0.012",
                "0.0000207; 0",
                "-1e-12; 0",
                "-1500; −1,500",
                "1e15; 1,000,000,000,000,000"
            })
    void amountsKeepTheDigitsThatMatter(double value, String shown) {
        assertThat(Figures.amount(value)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"0, 0%", "0.07, 7%", "0.03701, 3.8%", "0.0000123, 0.0013%", "2e-9, 0.001%", "1, 100%"})
    void aGapIsNeverRoundedDown(double gap, String shown) {
        assertThat(Figures.gap(gap)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"0.0000207, 0.01", "0.1234, 0.13", "800.1, 801", "-12.34, −12.3"})
    void aLimitIsRoundedUpAndNoFinerThanACent(double limit, String shown) {
        assertThat(Figures.atMost(limit)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"0, 0%", "0.001, <1%", "0.996, 100%"})
    void aSmallShareIsNotNone(double share, String shown) {
        assertThat(Figures.percent(share)).isEqualTo(shown);
    }
}
