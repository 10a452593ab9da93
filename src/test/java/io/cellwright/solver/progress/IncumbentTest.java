package io.cellwright.solver.progress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cellwright.model.Parameters;
import io.cellwright.model.PeriodPlan;
import io.cellwright.model.Plan;
import io.cellwright.solver.Contradiction;
import io.cellwright.solver.EngineChoice;
import io.cellwright.solver.Outcome;
import io.cellwright.solver.SolveListener;
import io.cellwright.solver.SolveRequest;
import io.cellwright.solver.SolveResult;
import io.cellwright.solver.Solves;
import io.cellwright.solver.tuning.Stage;
import io.cellwright.support.Examples;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class IncumbentTest {
    private final SolveRequest request = Solves.counted(Examples.instance("paper-1"), Parameters.DEFAULTS, 1, 500);
    private final Plan plan = Solves.checked(request).plan();
    private final List<Contradiction> contradictions = new ArrayList<>();
    private final List<Double> announced = new ArrayList<>();
    private final Incumbent incumbent = new Incumbent(request, new SolveListener() {
        @Override
        public void boundRaised(double bound) {
            announced.add(bound);
        }

        @Override
        public void boundContradicted(Contradiction contradiction) {
            contradictions.add(contradiction);
        }
    });

    @Test
    void refusesAPlanThatBreaksARule() {
        List<PeriodPlan> unrouted = plan.periods().stream()
                .map(period -> new PeriodPlan(period.period(), period.layout(), period.production(), List.of()))
                .toList();
        incumbent.offer(Stage.ANNEALING, new Plan(unrouted));
        assertThat(incumbent.close(EngineChoice.OJALGO, null).outcome()).isEqualTo(Outcome.NO_PLAN_FOUND);
    }

    @Test
    void reportsABoundAboveAKnownPlanAndNeverBelievesItsSourceAgain() {
        double objective = incumbent.offer(Stage.ANNEALING, plan).objective();
        incumbent.prove(Stage.LAGRANGIAN, 1000);
        incumbent.prove(Stage.FULL_MILP, 2000);
        incumbent.prove(Stage.FULL_MILP, objective * 1.001);
        incumbent.prove(Stage.FULL_MILP, objective);
        incumbent.prove(Stage.COUNTING, Double.POSITIVE_INFINITY);

        SolveResult result = incumbent.close(EngineChoice.OJALGO, null);
        assertThat(contradictions)
                .containsExactly(
                        new Contradiction("FULL_MILP", objective * 1.001, objective, 1000.0),
                        new Contradiction("COUNTING", null, objective, 1000.0));
        assertThat(result.bound()).isEqualTo(1000);
        assertThat(result.outcome()).isEqualTo(Outcome.FEASIBLE);
    }

    @Test
    void aBoundThatALaterPlanContradictsBlocksNoValidOne() {
        incumbent.prove(Stage.FULL_MILP, 1e9);
        incumbent.prove(Stage.POOLED_LAGRANGIAN, 1000);
        double objective = incumbent.offer(Stage.ANNEALING, plan).objective();
        incumbent.prove(Stage.LAGRANGIAN, 2000);

        assertThat(contradictions).containsExactly(new Contradiction("FULL_MILP", 1e9, objective, 1000.0));
        assertThat(announced).containsExactly(1e9, 2000.0);
        assertThat(incumbent.close(EngineChoice.OJALGO, null).bound()).isEqualTo(2000);
    }

    @Test
    void aContradictionFailsATestThatDoesNotListenForOne() {
        Incumbent unheard = new Incumbent(request, SolveListener.NONE);
        unheard.offer(Stage.ANNEALING, plan);

        assertThatThrownBy(() -> unheard.prove(Stage.LAGRANGIAN, 1e9)).isInstanceOf(AssertionError.class);
    }

    @Test
    void aGapOfRoundingAloneIsClosedEvenAtAToleranceOfZero() {
        incumbent.prove(Stage.FULL_MILP, incumbent.offer(Stage.ANNEALING, plan).objective() * (1 - 1e-9));

        assertThat(incumbent.outcome()).isEqualTo(Outcome.OPTIMAL);
    }
}
