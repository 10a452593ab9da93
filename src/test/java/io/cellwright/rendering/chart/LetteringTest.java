package io.cellwright.rendering.chart;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LetteringTest {

    @Test
    void namesThatDifferAtTheirEndStayApartWhenShortened() {
        String first = Lettering.fit("Horizontal machining centre 11", 100);

        assertThat(first).startsWith("Horiz").contains("…").endsWith("11");
        assertThat(Lettering.width(first)).isLessThanOrEqualTo(100);
    }

    @Test
    void neverCutsACharacterInHalf() {
        assertThat(Lettering.fit("😀".repeat(9), 50)).isEqualTo("😀😀…😀");
    }
}
