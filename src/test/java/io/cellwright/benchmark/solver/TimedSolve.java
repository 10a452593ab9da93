package io.cellwright.benchmark.solver;

import io.cellwright.model.Evaluation;
import io.cellwright.model.Gap;
import io.cellwright.model.Plan;
import io.cellwright.process.ProcessSize;
import io.cellwright.process.SolverProcess;
import io.cellwright.solver.SolveListener;
import io.cellwright.solver.SolveRequest;
import io.cellwright.solver.SolveResult;
import io.cellwright.solver.schedule.Solve;
import io.cellwright.solver.termination.Deadline;
import io.cellwright.solver.tuning.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** One solve, timed as its caller sees it. What is missing is NaN. */
record TimedSolve(
        double today,
        double cost,
        double bound,
        double earlyCost,
        double firstPlanSeconds,
        double firstBoundSeconds,
        double seconds,
        double megabytes) {
    private static final double EARLY_SECONDS = 10;

    private record Found(double seconds, double cost) {}

    static TimedSolve inFreshProcess(SolveRequest request) {
        try (SolverProcess process = SolverProcess.start(ProcessSize.of(request.instance(), request.threads()))) {
            process.awaitStart();
            return of(listener -> process.solve(request, listener), process.pid());
        }
    }

    static TimedSolve inThisProcess(SolveRequest request, Set<Stage> off) {
        return of(
                listener -> {
                    Solve solve = new Solve(request, off, listener);
                    SolveResult result = solve.run();
                    solve.awaitIdle(Duration.ofMinutes(1));
                    return result;
                },
                ProcessHandle.current().pid());
    }

    private static TimedSolve of(Function<SolveListener, SolveResult> solve, long pid) {
        Deadline clock = Deadline.in(0);
        List<Found> plans = new ArrayList<>();
        List<Double> bounds = new ArrayList<>();
        SolveResult result = solve.apply(new SolveListener() {
            @Override
            public void planFound(Plan plan, Evaluation evaluation) {
                plans.add(new Found(clock.elapsed(), evaluation.objective()));
            }

            @Override
            public void boundRaised(double bound) {
                bounds.add(clock.elapsed());
            }
        });
        return new TimedSolve(
                result.baseline() == null || result.baseline().evaluation() == null
                        ? Double.NaN
                        : result.baseline().evaluation().objective(),
                result.evaluation() == null ? Double.NaN : result.evaluation().objective(),
                result.bound() == null ? Double.NaN : result.bound(),
                plans.stream()
                        .filter(found -> found.seconds() <= EARLY_SECONDS)
                        .mapToDouble(Found::cost)
                        .min()
                        .orElse(Double.NaN),
                plans.isEmpty() ? Double.NaN : plans.get(0).seconds(),
                bounds.isEmpty() ? Double.NaN : bounds.get(0),
                clock.elapsed(),
                peakMegabytes(pid));
    }

    double gap() {
        return Gap.of(cost, bound);
    }

    double provenShare() {
        return (today - cost) / (today - bound);
    }

    static double median(List<TimedSolve> solves, ToDoubleFunction<TimedSolve> figure) {
        return solves.stream().mapToDouble(figure).sorted().toArray()[solves.size() / 2];
    }

    /** The peak resident memory, where the system is Linux. */
    private static double peakMegabytes(long pid) {
        try (Stream<String> lines = Files.lines(Path.of("/proc", String.valueOf(pid), "status"))) {
            return lines.filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .findFirst()
                    .orElse(Double.NaN);
        } catch (IOException e) {
            return Double.NaN;
        }
    }
}
