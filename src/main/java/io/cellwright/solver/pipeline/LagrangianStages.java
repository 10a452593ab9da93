package io.cellwright.solver.pipeline;

import io.cellwright.solver.bound.FleetBranching;
import io.cellwright.solver.bound.LagrangianBound;
import io.cellwright.solver.problem.Fleet;
import io.cellwright.solver.termination.Deadline;
import io.cellwright.solver.termination.Termination;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Shares out the Lagrangian's time. The pace of each stage tells how much the next one can afford. */
final class LagrangianStages {
    private static final int POOLED_STEPS = 500;

    /** Even a short solve allows this for the first fleet, since no good plan of a large shop comes without one. */
    private static final double FIRST_FLEET_SECONDS = 2.4;

    private static final int FIRST_STEPS = 400;
    private static final int STEPS = 3_000;
    private static final double FIRST_STEP = 0.04;

    /** The rest of a stage is for the proof of what the cells can earn. */
    private static final double ASCENT_SHARE = 0.6;

    /** An ascent that has time for fewer steps takes some of the proof's share, and leaves it at least the second figure. */
    private static final int FEW_STEPS = 200;

    private static final double LEAST_PROOF_SHARE = 0.1;

    /** The proof after a long ascent takes up to so many times as long as that after a brief one. */
    private static final double PROOF_GROWTH = 16;

    /** An ascent begins with long steps. Before this share of it, its fleet is worse than that of a finished one. */
    private static final double SETTLED = 0.7;

    /** Unless the finished one had fewer steps than these. */
    private static final int STEPS_FOR_A_FLEET = 40;

    /** Triples pay in a stage that has time for so many of the steps before them, and for so many of their proofs. */
    private static final int STEPS_FOR_TRIPLES = 1_000;

    private static final int PROOFS_FOR_TRIPLES = 10;

    /** Fewer splits than these gain less than the search does in the same time. */
    private static final int LEAST_SPLITS = 20;

    private final SolveContext context;
    private final LagrangianBound lagrangian;
    private final Consumer<Fleet> fleets;
    private final SplittableRandom random;

    /** Of the latest ascent with trips. */
    private double secondsPerStep = Double.POSITIVE_INFINITY;

    private double secondsOfProof;
    private long stepsTaken;

    LagrangianStages(SolveContext context, Consumer<Fleet> fleets) {
        this.context = context;
        this.fleets = fleets;
        lagrangian = new LagrangianBound(context.problem());
        random = new SplittableRandom(context.request().seed());
    }

    /** Gives the pooled bound, which has no trip in it. */
    double ascendPooled(Deadline deadline) {
        double pooled = lagrangian.ascendPooled(
                steps(POOLED_STEPS, deadline, deadline.shareFor(FIRST_FLEET_SECONDS, 0.04, 0.2)),
                bound -> context.incumbent().prove(BoundSource.POOLED_LAGRANGIAN, bound));
        lagrangian.fleet().ifPresent(fleets);
        return pooled;
    }

    /** A first bound that sees trips. */
    void ascendBriefly(Deadline stage) {
        if (lagrangian.seesTrips() && !stage.passed()) {
            ascendAndProve(steps(FIRST_STEPS, stage, ASCENT_SHARE), FIRST_STEP, steps(20L * FIRST_STEPS, stage, 1));
        }
    }

    /** Where the clock has cut the ascent short and the proof has left time over, it goes on with shorter steps. */
    void ascendAtLength(Deadline stage) {
        if (!lagrangian.seesTrips() || stage.passed()) {
            return;
        }
        if (stage.remaining() > Math.max(STEPS_FOR_TRIPLES * secondsPerStep, PROOFS_FOR_TRIPLES * secondsOfProof)) {
            lagrangian.includeTriples();
        }
        Termination ascent = steps(STEPS, stage, ascentShare(stage));
        ascendAndProve(ascent, FIRST_STEP, Termination.of(stage));
        double spare = stage.remaining() - 1.5 * secondsOfProof;
        if (ascent.spent() < FIRST_STEPS && spare > stage.elapsed() / 4) {
            ascendAndProve(steps(STEPS, stage.atMost(spare), 0.95), FIRST_STEP / 5, Termination.of(stage));
        }
    }

    /** Where the clock allows few steps, more of them gain more than a long proof does. */
    private double ascentShare(Deadline stage) {
        if (ASCENT_SHARE * stage.remaining() > FEW_STEPS * secondsPerStep) {
            return ASCENT_SHARE;
        }
        return 1
                - stage.shareFor(PROOF_GROWTH * (secondsOfProof - secondsPerStep), LEAST_PROOF_SHARE, 1 - ASCENT_SHARE);
    }

    void branch(Deadline stage) {
        if (stage.remaining() > LEAST_SPLITS * 2 * (FleetBranching.STEPS * secondsPerStep + secondsOfProof)) {
            new FleetBranching(context.problem(), lagrangian, random)
                    .run(Termination.of(stage), bound -> context.incumbent().prove(BoundSource.FLEET_BRANCHING, bound));
        }
    }

    private Termination steps(long most, Deadline deadline, double share) {
        return context.reproducible()
                ? Termination.ofIterations(most, deadline)
                : Termination.of(deadline).part(share, most);
    }

    private void ascendAndProve(Termination ascent, double firstStep, Termination proof) {
        Deadline clock = proof.deadline();
        double start = clock.elapsed();
        double settled = stepsTaken < STEPS_FOR_A_FLEET ? 0 : SETTLED;
        lagrangian.ascendWithTrips(ascent, firstStep, random, fleet -> {
            if (ascent.progress() >= settled) {
                fleets.accept(fleet);
            }
        });
        lagrangian.fleet().ifPresent(fleets);
        stepsTaken += ascent.spent();
        double ascended = clock.elapsed();
        context.incumbent().prove(BoundSource.LAGRANGIAN, lagrangian.prove(proof));
        secondsPerStep = (ascended - start) / Math.max(1, ascent.spent());
        secondsOfProof = clock.elapsed() - ascended;
    }
}
