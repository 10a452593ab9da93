package io.cellwright.solver.bound;

import io.cellwright.solver.shop.Tune;

final class Tune0 {
    static final double LUMP = Tune.of("lump", 0.3);
    static final double SELF = Tune.of("self", 0.5);

    private Tune0() {}
}
