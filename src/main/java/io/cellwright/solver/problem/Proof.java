package io.cellwright.solver.problem;

/**
 * A bound, a count or a rule that leaves plans out, with its stance on each feature. Each is written as a switch without
 * a default, so that a new feature does not compile until every proof has answered. Ask {@link Problem#admits} before
 * relying on one.
 */
@FunctionalInterface
public interface Proof {

    Stance on(Feature feature);
}
