package io.cellwright.analysis.work;

/** The machines of one type in one cell. */
public record Station(int cell, String machine) {}
