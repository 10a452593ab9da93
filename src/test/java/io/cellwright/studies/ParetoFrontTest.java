package io.cellwright.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParetoFrontTest {
    private static List<Boolean> marks(Score... scores) {
        ParetoFront front = new ParetoFront(List.of(scores));
        return Stream.of(scores).map(front::holds).toList();
    }

    @Test
    void beingWorseInOneFigureAloneIsEnoughToBeBeaten() {
        assertThat(marks(new Score(100, 5, 2), new Score(101, 5, 2), new Score(100, 6, 2), new Score(100, 5, 2.1)))
                .containsExactly(true, false, false, false);
    }

    @Test
    void beingBestInOneFigureAloneIsEnoughToStay() {
        assertThat(marks(new Score(100, 9, 9), new Score(900, 1, 9), new Score(900, 9, 1)))
                .containsOnly(true);
    }

    @Test
    void plansThatDifferByRoundingTie() {
        assertThat(marks(new Score(288_195.56, 7, 23.44), new Score(288_195.560_001, 7, 23.440_000_1)))
                .containsOnly(true);
    }

    @Test
    void roundingDoesNotSaveAPlanThatIsReallyWorse() {
        assertThat(marks(new Score(288_195.56, 7, 30), new Score(288_195.560_001, 7, 20)))
                .containsExactly(false, true);
    }

    @Test
    void aCentOrAUnitIsNoTie() {
        assertThat(marks(
                        new Score(288_195.56, 1_000_000_000, 1),
                        new Score(288_195.57, 1_000_000_000, 1),
                        new Score(288_195.56, 1_000_000_001, 1)))
                .containsExactly(true, false, false);
    }

    @Test
    void someRunIsAlwaysUnbeatenEvenWhenAllDifferencesAreNearTheTolerance() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2_000; trial++) {
            Score[] scores = Stream.generate(() -> new Score(1e8 + random.nextDouble(4), 0, 1e6 + random.nextDouble(4)))
                    .limit(6)
                    .toArray(Score[]::new);

            assertThat(marks(scores)).contains(true);
        }
    }
}
