package io.cellwright.solver.tree;

import io.cellwright.solver.problem.FleetTransitions;
import io.cellwright.solver.problem.Problem;
import java.util.Arrays;

/**
 * One type's fleet over the periods, as a shortest path. A step pays maintenance, purchases and the installations that
 * no layout avoids, less a credit for the fleet that it reaches.
 */
final class FleetPaths {
    private final FleetTransitions transitions;
    private final int m;
    private final int periods;

    /** By period, the fleet before it and the fleet in it. The first period has one row. */
    private final double[][][] cost;

    private final double[][] credit;
    private final double[][] toGo;

    FleetPaths(Problem problem, int m) {
        transitions = problem.transitions();
        this.m = m;
        periods = problem.periods();
        cost = new double[periods][][];
        credit = new double[periods][];
        toGo = new double[periods][];
        for (int t = 0; t < periods; t++) {
            int fleets = transitions.largestFleet(t, m) + 1;
            credit[t] = new double[fleets];
            toGo[t] = new double[fleets];
            cost[t] = new double[t == 0 ? 1 : credit[t - 1].length][fleets];
            for (int before = 0; before < cost[t].length; before++) {
                for (int fleet = 0; fleet < fleets; fleet++) {
                    cost[t][before][fleet] = price(t, before, fleet);
                }
            }
        }
    }

    private double price(int t, int before, int fleet) {
        int growth = growth(t, before, fleet);
        if (fleet < transitions.smallestFleet(m)
                || growth > transitions.mostBought(t, m)
                || (growth < 0 && transitions.kept(m))) {
            return Double.POSITIVE_INFINITY;
        }
        return transitions.maintenance(m) * fleet
                + spent(t, before, fleet)
                + transitions.installationCost(t, m) * Math.abs(fleet - onFloor(t, before));
    }

    private int growth(int t, int before, int fleet) {
        return fleet - (t == 0 ? transitions.owned(m) : before);
    }

    private int onFloor(int t, int before) {
        return t == 0 ? transitions.initialFleet(m) : before;
    }

    /** The money that a step spends on machines. Here and below, {@code before} is 0 in the first period. */
    double spent(int t, int before, int fleet) {
        return transitions.price(t, m) * Math.max(0, growth(t, before, fleet));
    }

    /** The machines that a step takes off the floor, as far as they count toward the limit on relocations. */
    int retired(int t, int before, int fleet) {
        return transitions.limitsRelocations(t) ? Math.max(0, onFloor(t, before) - fleet) : 0;
    }

    /** By fleet. Whoever changes it calls {@link #solve} afterwards. */
    double[] credits(int t) {
        return credit[t];
    }

    /** Infinite where the rules forbid the step. */
    double step(int t, int before, int fleet) {
        return cost[t][before][fleet] - credit[t][fleet];
    }

    /** The least that the steps after a period cost. */
    double toGo(int t, int fleet) {
        return toGo[t][fleet];
    }

    void solve() {
        for (int t = periods - 2; t >= 0; t--) {
            for (int fleet = 0; fleet < toGo[t].length; fleet++) {
                toGo[t][fleet] = onward(t + 1, fleet, bestStep(t + 1, fleet));
            }
        }
    }

    /** The length of the shortest path. */
    double least() {
        return onward(0, 0, bestStep(0, 0));
    }

    /** The fleet that the shortest path goes on to. */
    int bestStep(int t, int before) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int fleet = 0; fleet < toGo[t].length; fleet++) {
            double length = onward(t, before, fleet);
            if (length < least) {
                least = length;
                best = fleet;
            }
        }
        return best;
    }

    private double onward(int t, int before, int fleet) {
        return step(t, before, fleet) + toGo[t][fleet];
    }

    /** By period and fleet: how much longer than the shortest path the shortest one through there is. */
    double[][] detours() {
        double least = least();
        double[][] detours = new double[periods][];
        double[] reached = {0};
        for (int t = 0; t < periods; t++) {
            double[] next = new double[toGo[t].length];
            Arrays.fill(next, Double.POSITIVE_INFINITY);
            detours[t] = new double[next.length];
            for (int fleet = 0; fleet < next.length; fleet++) {
                for (int before = 0; before < reached.length; before++) {
                    next[fleet] = Math.min(next[fleet], reached[before] + step(t, before, fleet));
                }
                double through = next[fleet] + toGo[t][fleet];
                detours[t][fleet] = Double.isFinite(through) ? Math.max(0, through - least) : through;
            }
            reached = next;
        }
        return detours;
    }
}
