package io.cellwright.solver.problem;

import io.cellwright.model.Machine;
import io.cellwright.model.Parameters;

/**
 * What the like machines in one cell can do in a period, and what their hours cost: a convex curve of one segment. The
 * solver reads capacity through this class alone.
 *
 * <p>It measures work in <i>loads</i>. One load is all that one machine can do at any price, so the curve of n machines
 * ends at n loads. That is why no plan has more loads than machines, which the routing, the bounds and the counts rely on.
 */
public final class StationCurve {

    private final double hours;
    private final double utilization;
    private final double hourCost;

    StationCurve(Machine machine, Parameters parameters) {
        utilization = parameters.maxUtilization();
        hours = utilization * machine.hours(parameters);
        hourCost = machine.operatingCost();
    }

    /** The hours of one load. */
    public double hours() {
        return hours;
    }

    /** Whether the hours never bind. They are then infinite, and every load is 0. */
    public boolean unlimited() {
        return Double.isInfinite(hours);
    }

    public double load(double workHours) {
        return workHours / hours;
    }

    /** The share of one machine's capacity that a load takes, which is what the imbalance compares. */
    public double utilization(double load) {
        return utilization * load;
    }

    /** What so many hours cost on the first segment. The cost of an option includes it. */
    double cost(double workHours) {
        return hourCost * workHours;
    }

    /** The most that machines can earn at a price for each load, beyond the cost that the options include. */
    public double worth(double machines, double price) {
        return machines * Math.max(0, price);
    }

    /** The machines beyond which a further one makes a load no cheaper. */
    public double ampleMachines(double load) {
        return Math.ceil(load);
    }
}
