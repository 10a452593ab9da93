package io.cellwright.analysis.work;

import java.util.List;

/** The parts that have more of their operations done in this cell than in any other. */
public record PartFamily(int cell, List<String> parts) {}
