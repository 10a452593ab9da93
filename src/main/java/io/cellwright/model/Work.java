package io.cellwright.model;

/** A routing row that the instance allows, with its machine type's position and the hours that it takes. */
record Work(int machine, int cell, double units, double hours) {}
