package io.cellwright.model;

/** Machines that stand in a cell today. Pinned ones stay there in every period. */
public record InitialPlacement(int cell, String machine, int count, boolean pinned) {}
