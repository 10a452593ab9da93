package io.cellwright.solver.reference;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Minimizes a cost over variables of 0 or more, some of them whole, with OR-Tools and no limit on time. */
final class LinearProgram {
    /** The solvers' tolerances are absolute, so money is scaled until the optimum is about this. */
    private static final double SCALED_OPTIMUM = 1e4;

    private static final double DEAREST = 1e10;
    private static final String SCIP_SETTINGS = """
            numerics/feastol = 1e-8
            limits/nodes = 5000
            misc/catchctrlc = FALSE
            """;

    static {
        Loader.loadNativeLibraries();
    }

    private final MPModelProto.Builder model = MPModelProto.newBuilder();
    private Linear cost = Linear.ZERO;

    /** A sum of variables, each with a factor. */
    record Linear(Map<Integer, Double> factors) {
        static final Linear ZERO = new Linear(Map.of());

        Linear plus(double times, Linear other) {
            Map<Integer, Double> sum = new TreeMap<>(factors);
            other.factors.forEach((variable, factor) -> sum.merge(variable, times * factor, Double::sum));
            return new Linear(sum);
        }

        Linear plus(Linear other) {
            return plus(1, other);
        }

        Linear minus(Linear other) {
            return plus(-1, other);
        }

        Linear times(double factor) {
            return ZERO.plus(factor, this);
        }

        double at(double[] values) {
            return factors.entrySet().stream()
                    .mapToDouble(term -> term.getValue() * values[term.getKey()])
                    .sum();
        }
    }

    Linear variable(double most) {
        return variable(most, false);
    }

    Linear wholeVariable(double most) {
        return variable(most, true);
    }

    private Linear variable(double most, boolean whole) {
        model.addVariable(MPVariableProto.newBuilder()
                .setLowerBound(0)
                .setUpperBound(most)
                .setIsInteger(whole));
        return new Linear(Map.of(model.getVariableCount() - 1, 1.0));
    }

    void atMost(Linear sum, double limit) {
        between(Double.NEGATIVE_INFINITY, sum, limit);
    }

    void equal(Linear sum, double value) {
        between(value, sum, value);
    }

    private void between(double least, Linear sum, double most) {
        MPConstraintProto.Builder row =
                MPConstraintProto.newBuilder().setLowerBound(least).setUpperBound(most);
        sum.factors().forEach((variable, factor) -> row.addVarIndex(variable).addCoefficient(factor));
        model.addConstraint(row);
    }

    void pay(double price, Linear amount) {
        cost = cost.plus(price, amount);
    }

    void payForAbsolute(double price, Linear amount) {
        Linear size = variable(Double.POSITIVE_INFINITY);
        atMost(amount.minus(size), 0);
        atMost(amount.times(-1).minus(size), 0);
        pay(price, size);
    }

    double costAt(double[] values) {
        return cost.at(values);
    }

    /** The values by variable; empty where there is no solution. */
    Optional<double[]> solve() {
        double dearest = cost.factors().values().stream().reduce(1.0, Math::max);
        return solve(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING, dearest)
                .flatMap(rough -> solveNear(costAt(rough) > 0 ? costAt(rough) : dearest));
    }

    /** The simplex alone is far quicker, and often gives whole values. */
    private Optional<double[]> solveNear(double optimum) {
        return solve(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING, optimum)
                .filter(this::isWhole)
                .or(() -> solve(MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING, optimum));
    }

    private boolean isWhole(double[] values) {
        return IntStream.range(0, values.length)
                .allMatch(
                        i -> !model.getVariable(i).getIsInteger() || Math.abs(values[i] - Math.rint(values[i])) < 1e-9);
    }

    private Optional<double[]> solve(MPModelRequest.SolverType solver, double optimum) {
        boolean whole = solver == MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING;
        MPModelProto.Builder scaled = model.clone();
        cost.factors()
                .forEach((variable, price) -> scaled.getVariableBuilder(variable)
                        .setObjectiveCoefficient(Math.min(DEAREST, price * SCALED_OPTIMUM / optimum)));
        scaled.getVariableBuilderList().forEach(variable -> variable.setIsInteger(whole && variable.getIsInteger()));
        MPSolutionResponse response = MPSolver.solveWithProto(MPModelRequest.newBuilder()
                .setModel(scaled)
                .setSolverType(solver)
                .setSolverSpecificParameters(whole ? SCIP_SETTINGS : "")
                .build());
        if (response.getStatus() != MPSolverResponseStatus.MPSOLVER_OPTIMAL
                && response.getStatus() != MPSolverResponseStatus.MPSOLVER_FEASIBLE) {
            return Optional.empty();
        }
        return Optional.of(response.getVariableValueList().stream()
                .mapToDouble(value -> Math.max(0, value))
                .toArray());
    }
}
