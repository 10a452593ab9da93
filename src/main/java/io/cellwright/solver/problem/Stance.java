package io.cellwright.solver.problem;

/** What a {@link Proof} does about a {@link Feature}. */
public enum Stance {
    /** It takes the feature into account, exactly or in a form that no plan undercuts. */
    MODELS,
    /** It stays true without looking at the feature. That holds for most rules and costs, and for no freedom. */
    IGNORES,
    /** It must not be used on a shop with the feature. */
    SKIPS
}
