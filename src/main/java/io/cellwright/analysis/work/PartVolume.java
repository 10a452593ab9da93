package io.cellwright.analysis.work;

/**
 * The units of a part in one period.
 *
 * @param least the fewest units that the α-cut allows
 * @param most the high end of the demand
 * @param quantity the units planned, the subcontracted ones among them
 */
public record PartVolume(String part, long least, long most, long quantity, double subcontracted) {}
