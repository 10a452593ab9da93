package io.cellwright.model;

/** The units of a part's operation (numbered from 1) that a machine type handles in a cell. */
public record Routing(String part, int operation, String machine, int cell, double quantity) {}
