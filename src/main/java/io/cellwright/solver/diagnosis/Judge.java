package io.cellwright.solver.diagnosis;

import io.cellwright.solver.shop.Deadline;
import io.cellwright.solver.shop.Shop;
import java.util.function.Predicate;

/**
 * Two tests of a variant: a quick one that can only say no, and a slow one that can only say yes.
 *
 * @param ruledOut whether counting proves that it has no plan
 * @param findsPlan whether a plan for it is found and passes the evaluator
 */
record Judge(Predicate<Shop> ruledOut, Predicate<Shop> findsPlan, Deadline deadline) {

    boolean mayWork(Shop variant) {
        return !ruledOut.test(variant);
    }

    /** False once the time is up. */
    boolean works(Shop variant) {
        return !deadline.passed() && mayWork(variant) && findsPlan.test(variant);
    }
}
