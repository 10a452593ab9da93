package io.cellwright.solver.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.solver.formulation.Formulation;
import io.cellwright.solver.linear.Effort;
import io.cellwright.solver.linear.Engine;
import io.cellwright.solver.linear.OjAlgoEngine;
import io.cellwright.solver.linear.ScipEngine;
import io.cellwright.solver.linear.Solution;
import io.cellwright.solver.shop.Deadline;
import io.cellwright.solver.shop.Shop;

/** Whether a shop has a plan, by the plain MILP. The Solver would not do here, since it asks the diagnosis first. */
final class ExactVerdict {
    static final Engine ENGINE = ScipEngine.load().orElseGet(OjAlgoEngine::new);

    private ExactVerdict() {}

    static boolean hasPlan(Shop shop) {
        Solution solution = ENGINE.solve(Formulation.plain(shop).model(), Effort.of(Deadline.in(120), 1e9));
        assertThat(solution.infeasible() || solution.values().isPresent()).isTrue();
        return !solution.infeasible();
    }
}
