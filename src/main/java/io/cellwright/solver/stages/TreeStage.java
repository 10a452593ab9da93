package io.cellwright.solver.stages;

import io.cellwright.solver.milp.LinearModel;
import io.cellwright.solver.milp.engine.EngineOptions;
import io.cellwright.solver.milp.formulation.Formulation;
import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.progress.Incumbent;
import io.cellwright.solver.termination.Deadline;
import io.cellwright.solver.termination.Termination;
import io.cellwright.solver.tree.LayoutTree;
import io.cellwright.solver.tuning.Stage;
import io.cellwright.solver.tuning.Tuning;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Gives the branch and bound over layouts its turns, for as long as it promises more than the other bounds. */
public final class TreeStage {

    /** The last pass aims at this share of the tolerance. */
    private static final double GAP_SHARE = 0.25;

    /** The tree is built anew once the objective has fallen below this share of the one that its prices suit. */
    private static final double OUTDATED = 0.25;

    private final SolveContext context;
    private final Incumbent incumbent;
    private @Nullable LayoutTree tree;
    private double scale;
    private double seconds;

    /** Whether the engine routes the leaves. It does once the tree's own LP has left a gap. */
    private boolean refines;

    public TreeStage(SolveContext context) {
        this.context = context;
        incumbent = context.incumbent();
    }

    /** Goes on while it seems able to halve the gap within this turn. */
    public void tryToClose(Deadline turn) {
        double before = incumbent.bound();
        run(turn, () -> (before + incumbent.objective()) / 2);
    }

    /** Goes on while it seems able to raise the bound within this turn. */
    public void raiseBound(Deadline turn) {
        run(turn, incumbent::bound);
    }

    private void run(Deadline turn, DoubleSupplier worthwhile) {
        double objective = incumbent.objective();
        if (objective <= 0 || Double.isInfinite(objective)) {
            return;
        }
        Deadline trial = turn.share(Tuning.TREE_TRIAL.shareOf(turn));
        while (!turn.passed()) {
            LayoutTree current = tree(turn);
            if (current.finished(target()) && !refines) {
                refines = true;
                current.refineLeaves(this::workBound);
            }
            double factor = 1 + turn.remaining() / Math.max(seconds, 1e-3);
            if (current.finished(target())
                    || (trial.passed() && current.forecast(factor) <= worthwhile.getAsDouble())) {
                return;
            }
            double start = turn.elapsed();
            current.deepen(target(), factor, turn, layout -> offer(layout, turn));
            seconds += turn.elapsed() - start;
            incumbent.prove(Stage.LAYOUT_TREE, current.bound());
        }
    }

    private double workBound(Layout layout, int t, Deadline turn) {
        LinearModel model = Formulation.routing(context.problem(), layout, t).model();
        if (!context.problem().admits(Formulation.PROOF)
                || model.size() > context.engine().comfortableSize()) {
            return Double.NEGATIVE_INFINITY;
        }
        EngineOptions options = EngineOptions.of(turn.share(Tuning.LEAF_SHARE), context.tolerance() / 10)
                .beside(incumbent::objective, bound -> {});
        return context.engine().solve(model, options).bound();
    }

    private void offer(Layout layout, Deadline turn) {
        if (refines) {
            LayoutPricing pricing = new LayoutPricing(context, layout, turn);
            pricing.refine(turn.share(Tuning.LEAF_SHARE), () -> {});
            pricing.offer(Stage.LAYOUT_TREE);
        } else {
            context.offer(Stage.LAYOUT_TREE, layout, turn);
        }
    }

    private LayoutTree tree(Deadline turn) {
        double objective = incumbent.objective();
        if (tree == null || (objective > 0 && objective < OUTDATED * scale)) {
            scale = objective;
            seconds = 0;
            refines = false;
            tree = new LayoutTree(
                    context.problem(),
                    scale,
                    Termination.of(turn).part(Tuning.TREE_ROOT_SHARE, Tuning.TREE_ROOT_ITERATIONS));
            incumbent.prove(Stage.LAYOUT_TREE, tree.bound());
        }
        return tree;
    }

    private double target() {
        return incumbent.objective() * (1 - GAP_SHARE * context.tolerance());
    }
}
