package io.cellwright.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.formats.InputLimits;
import io.cellwright.formats.json.InstanceReader;
import io.cellwright.model.Evaluation;
import io.cellwright.model.Evaluator;
import io.cellwright.model.Instance;
import io.cellwright.model.Parameters;
import io.cellwright.model.Plan;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.profile.Profile;
import io.cellwright.solver.search.ConstructionHeuristic;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;

/** Runs the solver for tests, and checks on the way what it promises its listener. */
public final class Solves {
    private Solves() {}

    /** A shop from the tests' resources. */
    public static Instance shop(String name) {
        try (InputStream json = Solves.class.getResourceAsStream("/shops/" + name + ".json")) {
            return InstanceReader.read(json.readAllBytes(), InputLimits.DEFAULTS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With enough time that only the gap ends it. */
    public static SolveRequest patient(Instance instance, Parameters parameters, EngineChoice engine) {
        return SolveRequest.of(instance, parameters, new StopRule(Duration.ofSeconds(90), 1e-4, null), engine, 1, 2);
    }

    public static SolveRequest counted(Instance instance, Parameters parameters, long seed, long moves) {
        return SolveRequest.of(
                instance, parameters, new StopRule(Duration.ofMinutes(10), 0, moves), EngineChoice.OJALGO, seed, 1);
    }

    public static Profile profile(Problem problem) {
        return Profile.of(
                problem,
                new ConstructionHeuristic(problem).machines(),
                counted(problem.instance(), problem.parameters(), 0, 1),
                Set.of());
    }

    public static SolveResult checked(SolveRequest request) {
        return checked(request, -1);
    }

    /** Stops at the first plan whose objective is low enough. */
    public static SolveResult checked(SolveRequest request, double enough) {
        AtomicReference<Solver> solver = new AtomicReference<>();
        List<Double> objectives = new ArrayList<>();
        List<Double> bounds = new ArrayList<>();
        List<Contradiction> contradictions = new ArrayList<>();
        solver.set(new Solver(request, new SolveListener() {
            @Override
            public void planFound(Plan plan, Evaluation evaluation) {
                objectives.add(evaluation.objective());
                if (evaluation.objective() <= enough) {
                    solver.get().stop();
                }
            }

            @Override
            public void boundRaised(double bound) {
                bounds.add(bound);
            }

            @Override
            public void boundContradicted(Contradiction contradiction) {
                contradictions.add(contradiction);
            }
        }));
        SolveResult result = solver.get().solve();
        assertThat(contradictions).isEmpty();
        assertThat(objectives).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(bounds).isSorted();
        if (result.plan() != null) {
            Evaluation again = Evaluator.evaluate(request.instance(), request.parameters(), result.plan());
            assertThat(again.violations()).isEmpty();
            assertThat(again).isEqualTo(result.evaluation());
            assertThat(bounds).allMatch(bound -> bound <= again.objective() * (1 + 1e-6));
        }
        return result;
    }
}
