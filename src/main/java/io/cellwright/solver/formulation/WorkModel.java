package io.cellwright.solver.formulation;

import io.cellwright.model.MoveCosting;
import io.cellwright.model.PeriodPlan;
import io.cellwright.solver.linear.LinearModel;
import io.cellwright.solver.linear.Sum;
import io.cellwright.solver.linear.Variable;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.PeriodDraft;
import io.cellwright.solver.shop.Product;
import io.cellwright.solver.shop.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** One period's volumes Q, subcontracting S and routing X, with their rules and costs. */
final class WorkModel {
    /** Work below this many machines gets a row of its own. For more, the row slows the LP more than it helps. */
    private static final double SMALL_LOAD = 0.1;

    private final Shop shop;
    private final Scope scope;
    private final LinearModel model;
    private final Names names;
    private final FloorModel floor;
    private final int t;
    private final Sum[][] loads;
    private final List<Assignment> assignments = new ArrayList<>();
    private final BalanceModel balance;

    /** The units of an operation on a type in a cell, and the machine-loads that each takes. */
    record Assignment(int part, int operation, int type, int cell, Variable units, double load) {}

    WorkModel(Shop shop, Scope scope, LinearModel model, Names names, FloorModel floor, int t) {
        this.shop = shop;
        this.scope = scope;
        this.model = model;
        this.names = names;
        this.floor = floor;
        this.t = t;
        balance = new BalanceModel(shop, scope, model, names, floor, t);
        loads = new Sum[floor.cells()][shop.types()];
        Arrays.stream(loads).forEach(cell -> Arrays.setAll(cell, m -> new Sum()));
        for (int p = 0; p < shop.products().size(); p++) {
            route(p, shop.products().get(p));
        }
        for (int c = 0; c < floor.cells(); c++) {
            capacity(c);
            balance.perMachine(c, loads[c]);
        }
    }

    PeriodPlan plan(Layout layout, double[] values) {
        PeriodDraft draft = new PeriodDraft(shop, layout, t);
        for (Assignment work : assignments) {
            draft.add(
                    work.part(),
                    work.operation(),
                    work.type(),
                    work.cell(),
                    values[work.units().index()]);
        }
        return draft.toPlan();
    }

    private void route(int p, Product product) {
        Sum made = volume(p, product);
        Sum[] before = new Sum[0];
        for (int j = 0; j < product.operations() && product.most(t) > 0; j++) {
            Sum[] byCell = operation(p, product, j, made);
            if (j > 0 && floor.cells() > 1 && product.part().moveCost() > 0) {
                moves(p, product, j, before, byCell);
            }
            before = byCell;
        }
    }

    /** Gives Q − S. */
    private Sum volume(int p, Product product) {
        Supplier<String> place = () -> names.period(t) + names.part(p);
        double least = (double) product.least(t);
        double most = (double) product.most(t);
        Sum volume = least == most
                ? Sum.of(least)
                : Sum.of(model.variable(() -> "volume" + place.get(), Variable.Kind.MINOR_WHOLE, least, most));
        model.minimize(
                shop.parameters().lambda1(), Sum.of((double) product.high(t)).minus(volume));
        if (!product.canBeSubcontracted() || most == 0) {
            return volume;
        }
        Sum subcontracted = Sum.of(model.continuous(() -> "subcontracted" + place.get(), most));
        model.minimize(product.subcontractCost(), subcontracted);
        return volume.minus(subcontracted);
    }

    /** Every operation handles the units that are made. Gives its units by cell. */
    private Sum[] operation(int p, Product product, int j, Sum made) {
        Sum[] byCell = new Sum[floor.cells()];
        Sum handled = new Sum();
        for (int c = 0; c < byCell.length; c++) {
            byCell[c] = new Sum();
            int first = assignments.size();
            for (int k = 0; k < product.options(j); k++) {
                if (floor.count(t, c, product.type(j, k)).highest() > 0) {
                    byCell[c].plus(1, assign(p, product, j, k, c));
                }
            }
            handled.plus(1, byCell[c]);
            balance.perOperation(assignments.subList(first, assignments.size()));
        }
        model.equal(() -> "flow" + names.period(t) + names.operation(p, j), handled, made);
        return byCell;
    }

    private Variable assign(int p, Product product, int j, int k, int c) {
        int m = product.type(j, k);
        double most = (double) product.most(t);
        double load = product.hours(j, k) / shop.capacity(m);
        Supplier<String> place = () -> names.cell(t, c) + names.operation(p, j) + names.machine(m);
        Variable units = model.continuous(() -> "units" + place.get(), most);
        assignments.add(new Assignment(p, j, m, c, units, load));
        loads[c][m].plus(load, units);
        model.minimize(load * shop.fullLoadCost(m), Sum.of(units));
        Sum machines = floor.count(t, c, m);
        if (scope.tight() && !machines.isConstant() && load * most < SMALL_LOAD) {
            // Small work would otherwise get by on a sliver of a machine.
            model.atMost(() -> "presence" + place.get(), Sum.of(units), new Sum().plus(most, machines));
        }
        return units;
    }

    /** Both operations handle the same total, so ½ Σ|difference| is the sum of the positive differences. */
    private void moves(int p, Product product, int j, Sum[] from, Sum[] to) {
        Sum moved = new Sum();
        for (int c = 0; c < from.length; c++) {
            int cell = c;
            Sum arriving = to[c].minus(from[c]);
            Supplier<String> name = () -> "arriving" + names.cell(t, cell) + names.operation(p, j);
            moved.plus(1, from[c].isConstant() ? arriving : model.positivePart(name, arriving));
        }
        int batchSize = product.part().batchSize();
        if (shop.parameters().moves() == MoveCosting.PRO_RATA) {
            model.minimize(product.moveCostPerUnit(), moved);
            return;
        }
        Supplier<String> name = () -> "batches" + names.period(t) + names.operation(p, j);
        double most = Math.ceil((double) product.most(t) / batchSize);
        Variable batches = model.variable(name, Variable.Kind.MINOR_WHOLE, 0, most);
        model.atMost(() -> "define_" + name.get(), moved, new Sum().plus(batchSize, batches));
        model.minimize(product.part().moveCost(), Sum.of(batches));
    }

    private void capacity(int c) {
        for (int m = 0; m < shop.types(); m++) {
            int type = m;
            double hours = shop.capacity(m);
            model.atMost(
                    () -> "capacity" + names.cell(t, c) + names.machine(type),
                    new Sum().plus(hours, loads[c][m]),
                    new Sum().plus(hours, floor.count(t, c, m)));
        }
    }
}
