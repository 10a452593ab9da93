package io.cellwright.solver.bound;

import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.termination.Deadline;
import io.cellwright.solver.termination.Termination;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * Branch and bound over the Lagrangian, which can mix fleets that no plan has, such as two and a half lathes. The plans
 * are split by the size of one fleet in one period, and each half gets multipliers of its own. The bound is that of the
 * lowest branch, which is always the next to be split.
 */
public final class FleetBranching {

    /** The subgradient steps of one half, which start from the multipliers of the whole. */
    public static final int STEPS = 300;

    private static final double FIRST_STEP = 0.04;
    /** A mean fleet counts as mixed if it is further than this from a whole number. */
    private static final double MIXED = 0.02;
    /** Before a fleet has been split, that is expected to gain this share of a machine's cost. */
    private static final double FIRST_GAIN = 0.05;

    private static final long MOST_STORED_MULTIPLIERS = 16_000_000;

    private final Problem problem;
    private final LagrangianBound lagrangian;
    private final List<Multipliers> multipliers;
    private final SplittableRandom random;
    private final PriorityQueue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
    /** By period and type: what its splits have gained in all, and how many there were. */
    private final double[][] gains;

    private final int[][] splits;

    /** The plans whose fleets lie within some ranges, and the fleets that its multipliers mix. */
    private record Branch(List<FleetRange> ranges, double bound, List<double[]> multipliers, List<Mix> mixes) {}

    private record Mix(int period, int type, double meanFleet) {
        double evenness() {
            return meanFleet % 1 * (1 - meanFleet % 1);
        }
    }

    /** For a Lagrangian that has ascended with trips. */
    public FleetBranching(Problem problem, LagrangianBound lagrangian, SplittableRandom random) {
        this.problem = problem;
        this.lagrangian = lagrangian;
        this.random = random;
        multipliers = lagrangian.allMultipliers().toList();
        gains = new double[problem.periods()][problem.types()];
        splits = new int[problem.periods()][problem.types()];
    }

    /** Each iteration is a split. It ends early where the lowest branch mixes no fleets, or the branches fill their memory. */
    public void run(Termination termination, DoubleConsumer bounds) {
        long mostBranches = MOST_STORED_MULTIPLIERS
                / multipliers.stream().mapToLong(each -> each.value.length).sum();
        open.add(prove(List.of(), Double.NEGATIVE_INFINITY, termination.deadline()));
        while (!termination.exhausted()
                && open.size() < mostBranches
                && !open.element().mixes().isEmpty()) {
            split(open.remove(), termination.deadline());
            termination.spend();
            bounds.accept(open.element().bound());
        }
        lagrangian.confineTo(List.of());
    }

    private void split(Branch whole, Deadline deadline) {
        Mix mix = Collections.max(whole.mixes(), Comparator.comparingDouble(this::promise));
        int fleet = (int) mix.meanFleet();
        Branch fewer = half(whole, new FleetRange(mix.period(), mix.type(), 0, fleet), deadline);
        Branch more = half(whole, new FleetRange(mix.period(), mix.type(), fleet + 1, Integer.MAX_VALUE), deadline);
        open.add(fewer);
        open.add(more);
        gains[mix.period()][mix.type()] += Math.sqrt(gain(whole, fewer) * gain(whole, more));
        splits[mix.period()][mix.type()]++;
    }

    private double promise(Mix mix) {
        double gained =
                gains[mix.period()][mix.type()] + FIRST_GAIN * problem.scales().machine(mix.type());
        return mix.evenness() * gained / (splits[mix.period()][mix.type()] + 1);
    }

    /** Kept within limits, so that neither a half without plans nor one that gains nothing decides alone. */
    private double gain(Branch whole, Branch half) {
        double most = problem.scales().machine() / 4;
        double gain = half.bound() - whole.bound();
        return most / 500 + (gain < most ? gain : most);
    }

    private Branch half(Branch whole, FleetRange range, Deadline deadline) {
        for (int i = 0; i < multipliers.size(); i++) {
            double[] saved = whole.multipliers().get(i);
            System.arraycopy(saved, 0, multipliers.get(i).value, 0, saved.length);
        }
        List<FleetRange> ranges =
                Stream.concat(whole.ranges().stream(), Stream.of(range)).toList();
        lagrangian.confineTo(ranges);
        lagrangian.ascendWithTrips(Termination.ofIterations(STEPS, deadline), FIRST_STEP, random, fleet -> {});
        return prove(ranges, whole.bound(), deadline);
    }

    private Branch prove(List<FleetRange> ranges, double inherited, Deadline deadline) {
        double bound = Math.max(inherited, lagrangian.prove(Termination.of(deadline)));
        List<Mix> mixes = new ArrayList<>();
        for (int t = 0; t < problem.periods() && bound < Double.POSITIVE_INFINITY; t++) {
            for (int m = 0; m < problem.types(); m++) {
                Mix mix = new Mix(t, m, lagrangian.meanFleet(t, m));
                if (mix.evenness() > MIXED) {
                    mixes.add(mix);
                }
            }
        }
        return new Branch(
                ranges,
                bound,
                multipliers.stream().map(each -> each.value.clone()).toList(),
                mixes);
    }
}
