package io.cellwright.support;

import net.jqwik.api.statistics.Statistics;

/** Keeps a property from passing on cases that test nothing. */
public final class Cases {

    private Cases() {}

    /** Counts this case if it is of the kind, and fails the property at its end below the floor. Call it in every try. */
    public static void atLeast(int floor, String kind, boolean isOfKind) {
        Statistics.label(kind)
                .collect(isOfKind)
                .coverage(cases -> cases.check(true).count(count -> count >= floor));
    }
}
