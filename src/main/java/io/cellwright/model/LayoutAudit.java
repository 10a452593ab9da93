package io.cellwright.model;

import static io.cellwright.model.Findings.figure;

import io.cellwright.model.Violation.Rule;
import java.util.List;

/** Checks and prices what stands on the floor in one period, and how it got there. */
final class LayoutAudit {

    private final Catalogue catalogue;
    private final Instance instance;
    private final int period;
    private final Floor before;
    private final Floor now;
    private final Findings findings;

    LayoutAudit(Catalogue catalogue, int period, Floor before, Floor now, Findings findings) {
        this.catalogue = catalogue;
        this.instance = catalogue.instance();
        this.period = period;
        this.before = before;
        this.now = now;
        this.findings = findings;
    }

    Costs run() {
        checkCellSizes();
        checkKeepApart();
        checkPinned();
        if (period == 0 && instance.freeFirstPeriod()) {
            return new Costs(maintenance(), 0, 0, 0, 0, 0);
        }
        double purchase = purchase();
        checkBudget(purchase);
        return new Costs(maintenance(), 0, 0, 0, relocation(), purchase);
    }

    private void checkCellSizes() {
        for (int cell = 1; cell <= instance.cells(); cell++) {
            long size = now.size(cell);
            if (size < instance.minCellSize() || size > instance.maxCellSize()) {
                String detail = "cell %d holds %d %s, but must hold %d to %d"
                        .formatted(
                                cell,
                                size,
                                size == 1 ? "machine" : "machines",
                                instance.minCellSize(),
                                instance.maxCellSize());
                findings.onFloor(Rule.CELL_SIZE, cell, null, detail);
            }
        }
    }

    private void checkKeepApart() {
        for (MachinePair pair : instance.keepApart()) {
            int first = catalogue.machineIndex(pair.first());
            int second = catalogue.machineIndex(pair.second());
            for (int cell = 1; cell <= instance.cells(); cell++) {
                if (now.count(first, cell) > 0 && now.count(second, cell) > 0) {
                    String detail = "%s and %s must be kept apart, but share cell %d"
                            .formatted(pair.first(), pair.second(), cell);
                    findings.onFloor(Rule.KEEP_APART, cell, pair.first(), detail);
                }
            }
        }
    }

    private void checkPinned() {
        for (InitialPlacement row : instance.initialLayout()) {
            long count = now.count(catalogue.machineIndex(row.machine()), row.cell());
            if (row.pinned() && count < row.count()) {
                String detail = "%d of %s are pinned in cell %d, but %d stand there"
                        .formatted(row.count(), row.machine(), row.cell(), count);
                findings.onFloor(Rule.PINNED, row.cell(), row.machine(), detail);
            }
        }
    }

    private void checkBudget(double spent) {
        List<Double> budget = instance.purchaseBudget();
        if (budget != null && Tolerance.exceeds(spent, budget.get(period))) {
            findings.inPeriod(
                    Rule.PURCHASE_BUDGET,
                    "purchases cost %s, but the budget is %s".formatted(figure(spent), figure(budget.get(period))));
        }
    }

    private double maintenance() {
        double cost = 0;
        for (int m = 0; m < catalogue.types(); m++) {
            cost += catalogue.machine(m).maintenanceCost() * now.fleet(m);
        }
        return cost;
    }

    private double purchase() {
        double cost = 0;
        for (int m = 0; m < catalogue.types(); m++) {
            Machine machine = catalogue.machine(m);
            long bought = Math.max(0, now.fleet(m) - (period == 0 ? instance.owned(machine) : before.fleet(m)));
            List<Integer> limit = machine.purchaseLimit();
            if (limit != null && bought > limit.get(period)) {
                String detail =
                        "%d of %s are bought, but the limit is %d".formatted(bought, machine.id(), limit.get(period));
                findings.onFloor(Rule.PURCHASE_LIMIT, null, machine.id(), detail);
            }
            cost += machine.purchaseCost().get(period) * bought;
        }
        return cost;
    }

    private double relocation() {
        double cost = 0;
        for (int m = 0; m < catalogue.types(); m++) {
            long changes = 0;
            for (int cell = 1; cell <= instance.cells(); cell++) {
                changes += Math.abs(now.count(m, cell) - before.count(m, cell));
            }
            cost += catalogue.machine(m).relocationCost() / 2 * changes;
        }
        return cost;
    }
}
