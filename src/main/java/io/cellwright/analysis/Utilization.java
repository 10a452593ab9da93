package io.cellwright.analysis;

/**
 * The load on the machines of one type in one cell.
 *
 * @param availableHours of all {@code count} machines, after the α-cut
 * @param utilization hours over available hours
 */
public record Utilization(
        int cell, String machine, int count, double hours, double availableHours, double utilization) {}
