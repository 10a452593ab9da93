package io.cellwright.model;

/** One period's share of an {@link Evaluation}. */
public record PeriodFigures(String period, Costs costs, long shortfall, double imbalance) {}
