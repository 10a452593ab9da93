package io.cellwright.analysis.work;

import io.cellwright.model.Option;
import io.cellwright.model.Part;
import io.cellwright.model.Routing;

/** The machine hours of some work, and how many of them go into setups. */
public record WorkHours(double total, double setup) {

    static final WorkHours NONE = new WorkHours(0, 0);

    /** Of one of a part's routing rows, in the period at this position. */
    public static WorkHours of(Part part, Routing row, int period, double alpha) {
        for (Option option : part.operations().get(row.operation() - 1).options()) {
            if (option.machine().equals(row.machine())) {
                double each = part.unitHours(option, period, alpha);
                return new WorkHours(row.quantity() * each, row.quantity() * (each - option.hours()));
            }
        }
        throw new IllegalArgumentException("the evaluator passes no such row: " + row);
    }

    WorkHours plus(WorkHours other) {
        return new WorkHours(total + other.total, setup + other.setup);
    }
}
