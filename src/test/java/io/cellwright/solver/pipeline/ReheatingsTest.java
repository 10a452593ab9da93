package io.cellwright.solver.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.benchmark.ShopGenerator;
import io.cellwright.model.Parameters;
import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.search.Candidate;
import io.cellwright.solver.search.ConstructionHeuristic;
import io.cellwright.solver.search.Search;
import io.cellwright.solver.search.SearchListener;
import io.cellwright.solver.termination.Deadline;
import io.cellwright.solver.termination.Termination;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ReheatingsTest {
    private final Problem problem = new Problem(ShopGenerator.shop("large", 1), Parameters.DEFAULTS);
    private final ConstructionHeuristic construction = new ConstructionHeuristic(problem);
    private final Layout layout = construction.firstLayout();

    @Test
    void onceTheBestLayoutGainsNoMoreTheBestOfSeveralFreshStartsIsTaken() {
        SplittableRandom random = new SplittableRandom(1);
        Search search = new Search(problem, construction, random, SearchListener.NONE);
        List<Candidate> starts = new ArrayList<>();
        List<Candidate> found = new ArrayList<>();

        new Reheatings(search, problem.cells(), random, new Patience(0))
                .run(
                        () -> new Candidate(layout, 100, true),
                        stage -> {
                            stage.spend();
                            starts.add(new Candidate(layout, starts.size() == 1 ? 10 : 20, true));
                            return starts.get(starts.size() - 1);
                        },
                        found::add,
                        Termination.ofIterations(3, Deadline.in(600)));

        assertThat(starts).hasSize(3);
        assertThat(found).containsExactly(starts.get(1));
    }
}
