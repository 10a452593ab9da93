package io.cellwright.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.formats.Examples;
import io.cellwright.model.Parameters;
import io.cellwright.model.PeriodPlan;
import io.cellwright.model.Plan;
import java.util.List;
import org.junit.jupiter.api.Test;

class IncumbentTest {
    private final SolveRequest request = Solves.counted(Examples.instance("paper-1"), Parameters.DEFAULTS, 1, 500);
    private final Plan plan = Solves.checked(request).plan();
    private final Incumbent incumbent = new Incumbent(request, SolveListener.NONE, () -> {});

    @Test
    void refusesAPlanThatBreaksARule() {
        List<PeriodPlan> unrouted = plan.periods().stream()
                .map(period -> new PeriodPlan(period.period(), period.layout(), period.production(), List.of()))
                .toList();
        incumbent.offer(new Plan(unrouted));
        assertThat(incumbent.close(EngineChoice.OJALGO, null).outcome()).isEqualTo(Outcome.NO_PLAN_FOUND);
    }

    @Test
    void dropsABoundThatAPlanDisproves() {
        incumbent.offer(plan);
        incumbent.prove(1000);
        incumbent.prove(incumbent.objective() * 1.001);
        incumbent.prove(Double.POSITIVE_INFINITY);
        SolveResult result = incumbent.close(EngineChoice.OJALGO, null);
        assertThat(result.bound()).isEqualTo(1000);
        assertThat(result.outcome()).isEqualTo(Outcome.FEASIBLE);
    }

    @Test
    void withdrawsABoundThatALaterPlanDisproves() {
        incumbent.prove(1e9);
        incumbent.offer(plan);
        SolveResult result = incumbent.close(EngineChoice.OJALGO, null);
        assertThat(result.bound()).isNull();
        assertThat(result.outcome()).isEqualTo(Outcome.FEASIBLE);
    }
}
