package io.cellwright.model;

import java.util.List;

/** One period of a plan. Rows of zeros may be left out. */
public record PeriodPlan(String period, List<Placement> layout, List<Production> production, List<Routing> routing) {

    public PeriodPlan {
        layout = List.copyOf(layout);
        production = List.copyOf(production);
        routing = List.copyOf(routing);
    }
}
