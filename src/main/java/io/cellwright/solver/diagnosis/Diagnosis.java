package io.cellwright.solver.diagnosis;

import io.cellwright.model.Violation;
import io.cellwright.solver.Infeasibility;
import io.cellwright.solver.linear.Engine;
import io.cellwright.solver.shop.Deadline;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Shop;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Explains infeasibility in a planner's words. */
public final class Diagnosis {
    private Diagnosis() {}

    /** Proves by counting, at any size and without a library, that no plan exists. False says nothing. */
    public static boolean provesInfeasible(Shop shop) {
        return IntStream.range(0, shop.cells())
                .anyMatch(c -> IntStream.range(0, shop.types())
                                .map(m -> shop.rules().pinned(c, m))
                                .sum()
                        > shop.rules().maxCellSize());
    }

    /**
     * Explains a shop that is proven to have no plan.
     *
     * @param findsPlan solves a variant of the shop briefly, and says whether that gave a plan
     */
    public static Infeasibility of(Shop shop, Engine engine, Predicate<Shop> findsPlan, Deadline deadline) {
        return single(Infeasibility.Kind.RULES, "no layout meets the rules of the floor and the demand together");
    }

    /** Explains a fixed layout that is proven to lack capacity. */
    public static Infeasibility ofFixedLayout(Shop shop, Layout layout, Deadline deadline) {
        return single(Infeasibility.Kind.CAPACITY, "the fixed layout lacks the hours for the demand");
    }

    /** Explains a fixed layout that breaks rules of the floor. */
    public static Infeasibility ofBrokenRules(List<Violation> violations) {
        return single(Infeasibility.Kind.RULES, violations.get(0).detail());
    }

    private static Infeasibility single(Infeasibility.Kind kind, String detail) {
        return new Infeasibility(List.of(new Infeasibility.Cause(kind, null, null, null, detail)), List.of(), null);
    }
}
