package io.cellwright.solver.diagnosis;

import io.cellwright.solver.shop.Product;
import io.cellwright.solver.shop.Shop;
import java.util.ArrayList;
import java.util.List;

/**
 * An operation that must be done in a period, because its part cannot be subcontracted. Lots may be split over cells,
 * so whether the tasks can be done depends on the fleet alone, and not on where it stands.
 *
 * @param loads by option: the machines that it would keep busy if it did the whole task
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
record Task(int[] types, double[] loads) {
    /** The evaluator forgives a millionth of a volume and a millionth of a capacity, so a proof must exceed both. */
    static final double FORGIVEN = 1 - 3e-6;

    static List<Task> of(Shop shop, int t) {
        List<Task> tasks = new ArrayList<>();
        for (Product product : shop.products()) {
            for (int j = 0; j < product.operations() && !product.canBeSubcontracted() && product.least(t) > 0; j++) {
                Task task = new Task(new int[product.options(j)], new double[product.options(j)]);
                for (int k = 0; k < product.options(j); k++) {
                    task.types[k] = product.type(j, k);
                    task.loads[k] = product.least(t) * product.hours(j, k) / shop.capacity(product.type(j, k));
                }
                tasks.add(task);
            }
        }
        return tasks;
    }

    /** The least that the task costs where a machine of each type has this price. */
    double cheapest(double[] prices) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < types.length; k++) {
            cheapest = Math.min(cheapest, prices[types[k]] * loads[k]);
        }
        return cheapest;
    }
}
