package io.cellwright.solver;

import io.cellwright.model.Instance;
import io.cellwright.model.Parameters;
import io.cellwright.model.Placement;
import java.util.List;

/**
 * All that a stress test depends on.
 *
 * @param parameters those of the plan. Only {@link Parameters#moves} counts, since a future has no ranges
 * @param layouts the rows of each period
 * @param earlier what an interrupted run of this test had found, which this one goes on from
 */
public record StressRequest(
        Instance instance,
        Parameters parameters,
        List<List<Placement>> layouts,
        Sampling sampling,
        int threads,
        StressResult earlier) {}
