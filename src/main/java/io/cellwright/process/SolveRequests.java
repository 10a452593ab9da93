package io.cellwright.process;

import io.cellwright.model.Plan;
import io.cellwright.model.records.Copy;
import io.cellwright.solver.EngineChoice;
import io.cellwright.solver.SolveRequest;
import io.cellwright.solver.StopRule;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What may differ between a request as it was made and as a child solves it. */
final class SolveRequests {

    private SolveRequests() {}

    static SolveRequest changed(SolveRequest request, Duration left, EngineChoice engine, @Nullable Plan startFrom) {
        StopRule stop = Copy.with(request.stop(), StopRule::timeLimit, Duration.ofMillis(Math.max(1, left.toMillis())));
        SolveRequest resumed =
                Copy.with(Copy.with(request, SolveRequest::stop, stop), SolveRequest::startFrom, startFrom);
        return Copy.with(resumed, SolveRequest::engine, engine);
    }
}
