package io.cellwright.solver.milp.formulation;

import io.cellwright.model.BalanceForm;
import io.cellwright.solver.milp.LinearModel;
import io.cellwright.solver.milp.Sum;
import io.cellwright.solver.problem.Imbalance;
import io.cellwright.solver.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One period's imbalance. It is linear in a cell whose machines are given. In a free cell it is either bounded from
 * below, or made exact by writing the counts in binary and linearizing their products.
 */
final class BalanceModel {
    private final Problem problem;
    private final Imbalance rules;
    private final Scope scope;
    private final LinearModel model;
    private final VariableNames names;
    private final FloorModel floor;
    private final int t;
    private final BinaryExpansion[][] counts;
    private final BinaryExpansion[] sizes;

    BalanceModel(Problem problem, Scope scope, LinearModel model, VariableNames names, FloorModel floor, int t) {
        this.problem = problem;
        rules = problem.imbalance();
        this.scope = scope;
        this.model = model;
        this.names = names;
        this.floor = floor;
        this.t = t;
        counts = new BinaryExpansion[problem.cells()][problem.types()];
        sizes = new BinaryExpansion[problem.cells()];

        for (int c = 0; c < problem.cells(); c++) {
            int cell = c;
            int most = problem.locations().maxSize(c);
            sizes[c] = new BinaryExpansion(model, () -> "size" + names.cell(t, cell), floor.size(t, c), most);
            Arrays.setAll(
                    counts[c],
                    m -> new BinaryExpansion(
                            model,
                            () -> "count" + names.cell(t, cell) + names.machine(m),
                            floor.count(t, cell, m),
                            most));
        }
    }

    private boolean exact(int c) {
        return scope.use() == Scope.Use.EXACT || !scope.free().contain(t, c);
    }

    /** Σ|w − w̄| over all types, for the work of one operation in one cell, where w̄·ΣN = Σ w·N. */
    void perOperation(List<WorkModel.Assignment> work) {
        if (work.isEmpty()
                || !rules.weighs(BalanceForm.PER_OPERATION)
                || !rules.countsIn(work.get(0).cell())) {
            return;
        }
        WorkModel.Assignment first = work.get(0);
        int c = first.cell();
        Supplier<String> place = () -> names.cell(t, c) + names.operation(first.part(), first.operation());

        Sum least = new Sum();
        for (WorkModel.Assignment each : work) {
            least.plus(rules.leastPerLoadIn(c, work.size()) * each.utilization(), each.units());
        }
        Sum imbalance = exact(c) ? spread(work, place) : least;
        if (exact(c) && scope.free().contain(t, c)) {
            model.atMost(() -> "least_spread" + place.get(), least, imbalance);
        }
        model.minimize(rules.price(), imbalance);
    }

    private Sum spread(List<WorkModel.Assignment> work, Supplier<String> place) {
        int c = work.get(0).cell();
        Sum weighted = new Sum();
        double highest = 0;
        for (WorkModel.Assignment each : work) {
            Sum share = new Sum().plus(each.utilization(), each.units());
            weighted.plus(1, counts[c][each.type()].times(share, place));
            highest = Math.max(highest, share.highest());
        }
        Sum mean = quotient(weighted, c, highest, place);
        Sum spread = new Sum().plus(problem.types() - work.size(), mean);
        for (WorkModel.Assignment each : work) {
            Sum excess = new Sum().plus(each.utilization(), each.units()).minus(mean);
            Supplier<String> name = () -> "above_mean" + place.get() + names.machine(each.type());
            spread.plus(1, work.size() == 1 ? excess : model.absolute(name, excess));
        }
        return spread;
    }

    /** The dividend over the size of a cell. */
    private Sum quotient(Sum dividend, int c, double highest, Supplier<String> place) {
        if (!scope.free().contain(t, c)) {
            return new Sum().plus(1.0 / scope.base().size(t, c), dividend);
        }
        Sum mean = Sum.of(model.continuous(() -> "mean" + place.get(), highest));
        model.equal(() -> "define_mean" + place.get(), sizes[c].times(mean, place), dividend);
        return mean;
    }

    /** Σ|L − N·ū| over the types of a cell, where Σ N·ū = Σ L. */
    void perMachine(int c, Sum[] loads) {
        if (!rules.weighs(BalanceForm.PER_MACHINE) || !rules.countsIn(c) || !exact(c)) {
            return;
        }
        Supplier<String> place = () -> names.cell(t, c);
        double highest = IntStream.range(0, loads.length)
                .mapToDouble(m -> problem.station(t, m).utilization(1))
                .max()
                .orElseThrow();
        Sum mean = Sum.of(model.continuous(() -> "utilization" + place.get(), highest));
        Sum total = new Sum();
        for (int m = 0; m < loads.length; m++) {
            int type = m;
            if (floor.count(t, c, m).highest() > 0) {
                Sum excess = new Sum()
                        .plus(problem.station(t, m).utilization(1), loads[m])
                        .minus(counts[c][m].times(mean, place));
                total.plus(1, excess);
                // The excesses add up to 0, so their absolute values add up to twice the positive ones.
                Sum above = model.positivePart(() -> "above_mean" + place.get() + names.machine(type), excess);
                model.minimize(2 * rules.price(), above);
            }
        }
        model.equal(() -> "define_utilization" + place.get(), total, new Sum());
    }
}
