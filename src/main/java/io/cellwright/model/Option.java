package io.cellwright.model;

/** A machine type that can do an operation, and the hours it takes for one unit. */
public record Option(String machine, double hours) {}
