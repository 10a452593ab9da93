package io.cellwright.solver.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.cellwright.model.Evaluator;
import io.cellwright.model.Instance;
import io.cellwright.model.Parameters;
import io.cellwright.solver.Baseline;
import io.cellwright.solver.SolveResult;
import io.cellwright.solver.Solves;
import io.cellwright.support.Examples;
import io.cellwright.support.Wishes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BaselineTest {

    private static final Baseline WITHOUT_WISHES =
            solve(Examples.instance("job-shop"), Parameters.DEFAULTS).baseline();

    @ParameterizedTest
    @EnumSource
    void aWishAboutTheFutureLeavesTodaysPriceAsItIs(Wishes wish) {
        Instance shop = wish.shop();
        SolveResult result = solve(shop, Parameters.DEFAULTS);
        Baseline today = result.baseline();

        assertThat(WITHOUT_WISHES.obstacles()).isEmpty();
        assertThat(today.evaluation().objective())
                .isCloseTo(WITHOUT_WISHES.evaluation().objective(), withinPercentage(1e-6));
        assertThat(today.evaluation()).isEqualTo(Evaluator.evaluate(shop, Parameters.DEFAULTS, today.plan()));
        assertThat(today.obstacles()).anyMatch(rule -> rule.startsWith(wish.brokenRule()));
        assertThat(result.evaluation().violations()).isEmpty();
    }

    @Test
    void todaysLayoutMayBreakARuleAndTheLimitOnUtilizationAtOnce() {
        Baseline today = solve(Wishes.GEARS_IN_ONE_BAY.shop(), Parameters.DEFAULTS.withMaxUtilization(0.6))
                .baseline();

        assertThat(today.maxUtilization()).isGreaterThan(0.6);
        assertThat(today.evaluation()).isNotNull();
        assertThat(today.obstacles()).containsExactly(Wishes.GEARS_IN_ONE_BAY.brokenRule());
    }

    private static SolveResult solve(Instance shop, Parameters parameters) {
        return Solves.checked(Solves.counted(shop, parameters, 1, 200));
    }
}
