package io.cellwright.model;

/** The units of a part that are delivered; the subcontracted ones are among them. */
public record Production(String part, long quantity, double subcontracted) {}
