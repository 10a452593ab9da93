package io.cellwright.solver;

/**
 * How the futures of a stress test are drawn.
 *
 * @param correlation that between any two demands, from 0 to 1
 */
public record Sampling(int samples, long seed, double correlation) {

    public static final int MOST_SAMPLES = 10_000;

    public static final Sampling DEFAULTS = new Sampling(200, 0, 0.5);
}
