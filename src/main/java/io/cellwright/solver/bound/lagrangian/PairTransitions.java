package io.cellwright.solver.bound.lagrangian;

import io.cellwright.solver.problem.FleetTransitions;
import io.cellwright.solver.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What it costs that two types share a cell in one period and not in the next, or the reverse. It ties the periods
 * together where the cells are alike, so that no cell can be charged for its own relocations.
 *
 * <p>Taking a machine out of a cell of U places parts at most U − 1 pairs, and installing one joins at most as many. So
 * the U − 1 highest multipliers of a type may be charged in place of that much of its installation cost. A multiplier is
 * positive where it prices parting, and negative where it prices joining.
 */
final class PairTransitions {

    /** By period from the second on, and by pair of types a &lt; b, at a·M + b. */
    final List<Multipliers> multipliers;

    private final FleetTransitions transitions;
    private final int types;
    /** By period and type: what the multipliers can charge for one machine that is taken out, or installed. */
    private final double[][] parting;

    private final double[][] joining;
    /** The pairs that {@link #charge} has last summed, highest first. */
    private final int[] dearest;

    private int dearestCount;

    PairTransitions(Problem problem, boolean wanted) {
        transitions = problem.transitions();
        types = problem.types();
        // Cells that start from today pay for their relocations themselves.
        int links = !wanted || transitions.startsFromToday() ? 0 : problem.periods() - 1;
        multipliers = Stream.generate(() -> Multipliers.signed(types * types))
                .limit(links)
                .toList();
        parting = new double[problem.periods()][types];
        joining = new double[problem.periods()][types];
        dearest = new int[Math.max(0, Math.min(types, problem.locations().largestSize()) - 1)];
    }

    /** The part of the cost of taking out a machine that the cells pay, and that its fleet must not pay again. */
    double parting(int t, int m) {
        return parting[t][m];
    }

    /** The same for installing one. */
    double joining(int t, int m) {
        return joining[t][m];
    }

    /** Adds what a cell earns in a period by holding the types a &lt; b, at a·M + b. */
    void addTo(int t, double[] byPair) {
        if (t > 0 && t <= multipliers.size()) {
            double[] arriving = multipliers.get(t - 1).value;
            Arrays.setAll(byPair, pair -> byPair[pair] + arriving[pair]);
        }
        if (t < multipliers.size()) {
            double[] leaving = multipliers.get(t).value;
            Arrays.setAll(byPair, pair -> byPair[pair] - leaving[pair]);
        }
    }

    /** A multiplier rises while its pair is parted, as far as the machines that the fleets retire do not explain that. */
    void step(double[][] cellsByPair, List<FleetSubproblem> fleets, double length) {
        double[] slope = new double[types * types];
        for (int t = 1; t <= multipliers.size(); t++) {
            Multipliers link = multipliers.get(t - 1);
            for (int pair = 0; pair < slope.length; pair++) {
                slope[pair] = cellsByPair[t - 1][pair] - cellsByPair[t][pair];
            }
            for (int m = 0; m < types; m++) {
                int decline = fleets.get(m).fleet[t - 1] - fleets.get(m).fleet[t];
                if (decline != 0) {
                    charge(link.value, m, Integer.signum(decline));
                    for (int i = 0; i < dearestCount; i++) {
                        slope[dearest[i]] -= decline;
                    }
                }
            }
            for (int a = 0; a < types; a++) {
                for (int b = a + 1; b < types; b++) {
                    link.step(a * types + b, slope[a * types + b], length);
                }
            }
            for (int m = 0; m < types; m++) {
                parting[t][m] = trim(link.value, m, 1, transitions.installationCost(t, m));
                joining[t][m] = trim(link.value, m, -1, transitions.installationCost(t, m));
            }
        }
    }

    /** Takes an excess off a type's highest multipliers. Others may then be the highest, and keep a little of it. */
    private double trim(double[] value, int m, int sign, double most) {
        double charge = charge(value, m, sign);
        double excess = charge - most;
        for (int i = dearestCount - 1; i >= 0 && excess > 0; i--) {
            double cut = Math.min(excess / (i + 1), sign * value[dearest[i]]);
            value[dearest[i]] -= sign * cut;
            excess -= cut;
        }
        return Math.min(charge, most);
    }

    /** Scales the multipliers until none charges more than an installation costs. Only then may a bound rest on them. */
    void settle() {
        for (int t = 1; t <= multipliers.size(); t++) {
            double[] value = multipliers.get(t - 1).value;
            for (int m = 0; m < types; m++) {
                parting[t][m] = scale(value, m, 1, transitions.installationCost(t, m));
                joining[t][m] = scale(value, m, -1, transitions.installationCost(t, m));
            }
        }
    }

    private double scale(double[] value, int m, int sign, double most) {
        double charge = charge(value, m, sign);
        for (int other = 0; other < types && charge > most; other++) {
            int pair = pair(m, other);
            value[pair] *= sign * value[pair] > 0 ? most / charge : 1;
        }
        return Math.min(charge, most);
    }

    /** The sum of a type's U − 1 highest multipliers of one sign. */
    private double charge(double[] value, int m, int sign) {
        dearestCount = 0;
        for (int other = 0; other < types && dearest.length > 0; other++) {
            int pair = pair(m, other);
            double least = dearestCount < dearest.length ? 0 : sign * value[dearest[dearestCount - 1]];
            if (other != m && sign * value[pair] > least) {
                dearestCount = Math.min(dearest.length, dearestCount + 1);
                int i = dearestCount - 1;
                for (; i > 0 && sign * value[dearest[i - 1]] < sign * value[pair]; i--) {
                    dearest[i] = dearest[i - 1];
                }
                dearest[i] = pair;
            }
        }
        double sum = 0;
        for (int i = 0; i < dearestCount; i++) {
            sum += sign * value[dearest[i]];
        }
        return sum;
    }

    private int pair(int a, int b) {
        return Math.min(a, b) * types + Math.max(a, b);
    }
}
