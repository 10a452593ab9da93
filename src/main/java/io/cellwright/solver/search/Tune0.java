package io.cellwright.solver.search;

import io.cellwright.solver.shop.Tune;

final class Tune0 {
    static final double PATIENCE = Tune.of("pat", 0.1);

    private Tune0() {}
}
