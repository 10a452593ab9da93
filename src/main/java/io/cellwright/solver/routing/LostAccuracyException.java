package io.cellwright.solver.routing;

/** Rounding errors have spoilt a basis. The router then starts afresh. */
final class LostAccuracyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    LostAccuracyException() {
        super("the routing basis has lost its accuracy", null, false, false);
    }
}
