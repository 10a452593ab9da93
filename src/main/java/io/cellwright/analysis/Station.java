package io.cellwright.analysis;

/** The machines of one type in one cell. */
public record Station(int cell, String machine) {}
