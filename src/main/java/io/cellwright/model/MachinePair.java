package io.cellwright.model;

/** Two machine types that never share a cell. */
public record MachinePair(String first, String second) {}
