package io.cellwright.model;

/** The hours that one machine gives in a period, as a triangular fuzzy number. */
public record Capacity(double low, double likely, double high) {

    /** The hours that count after the α-cut. */
    public double hours(Parameters parameters) {
        double end = parameters.capacity() == CapacityView.OPTIMISTIC ? high : low;
        return end + parameters.alpha() * (likely - end);
    }
}
