package io.cellwright.model;

/** So many machines of a type stand in a cell. */
public record Placement(int cell, String machine, int count) {}
