package io.cellwright.benchmark.solver;

import io.cellwright.analysis.Plans;
import io.cellwright.analysis.changes.RelocationStep;
import io.cellwright.analysis.stress.StressSummary;
import io.cellwright.model.Instance;
import io.cellwright.model.Parameters;
import io.cellwright.process.ProcessSize;
import io.cellwright.process.SolverProcess;
import io.cellwright.solver.EngineChoice;
import io.cellwright.solver.Sampling;
import io.cellwright.solver.SolveListener;
import io.cellwright.solver.SolveRequest;
import io.cellwright.solver.SolveResult;
import io.cellwright.solver.Solver;
import io.cellwright.solver.StopRule;
import io.cellwright.solver.StressRequest;
import io.cellwright.solver.StressResult;
import io.cellwright.solver.termination.Deadline;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Solves shops briefly, and times the steps and a stress test of each plan. The test has a fresh process of its own. */
public final class StressBenchmark {

    private static final int THREADS = 2;

    private StressBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        System.out.println("| shop | steps | time | samples | served in full | time |\n|---" + "|--:".repeat(5) + "|");
        for (String name : arguments.length == 0 ? List.of("floor-800-2", "plain-800-2") : List.of(arguments)) {
            Instance shop = SolverBenchmark.shop(name);
            StopRule stop = new StopRule(Duration.ofSeconds(10), 0, null);
            SolveResult result = new Solver(
                            SolveRequest.of(shop, Parameters.DEFAULTS, stop, EngineChoice.AUTO, 1, THREADS),
                            SolveListener.NONE)
                    .solve();
            Deadline ordering = Deadline.in(0);
            int steps = RelocationStep.of(Plans.priced(shop, Parameters.DEFAULTS, result.plan()))
                    .size();
            double ordered = ordering.elapsed();

            Deadline testing = Deadline.in(0);
            StressRequest request = new StressRequest(
                    shop, Parameters.DEFAULTS, result.plan().layouts(), Sampling.DEFAULTS, THREADS, StressResult.NONE);
            try (SolverProcess process = SolverProcess.start(ProcessSize.of(shop, THREADS))) {
                StressResult tested = process.stressTest(request, Duration.ofMinutes(10), soFar -> {});
                System.out.printf(
                        Locale.ROOT,
                        "| `%s` | %d | %.1f s | %d | %.0f%% | %.1f s |%n",
                        name,
                        steps,
                        ordered,
                        tested.samples(),
                        100 * StressSummary.of(shop, tested).plan().servedInFull(),
                        testing.elapsed());
            }
        }
    }
}
