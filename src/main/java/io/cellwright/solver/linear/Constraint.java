package io.cellwright.solver.linear;

import java.util.List;
import java.util.function.Supplier;

/** Σ terms ≤ limit, or Σ terms = limit. */
record Constraint(Supplier<String> name, List<Sum.Term> terms, boolean equality, double limit) {}
