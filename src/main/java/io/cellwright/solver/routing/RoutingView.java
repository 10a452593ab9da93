package io.cellwright.solver.routing;

import io.cellwright.model.PeriodPlan;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.PeriodDraft;
import io.cellwright.solver.shop.Shop;
import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a router's current solution. */
public final class RoutingView {
    private static final double NOISE = 1e-9;

    private final Workload work;
    private final Park park;
    private final Basis basis;

    RoutingView(Workload work, Park park, Basis basis) {
        this.work = work;
        this.park = park;
        this.basis = basis;
    }

    public Workload workload() {
        return work;
    }

    /** The cell of the j-th operation on a commodity's main route, or {@link Router#OUTSIDE} where it is not made. */
    public int cellOf(int q, int j) {
        return basis.key[q].isFallback() ? Router.OUTSIDE : park.cell[basis.key[q].machines[j]];
    }

    /** The machine type of the j-th operation on the main route of a commodity that is made. */
    public int typeOf(int q, int j) {
        return park.type[basis.key[q].machines[j]];
    }

    /** Machines have numbers below this one, but not every number has a machine. */
    public int machineNumbers() {
        return park.end;
    }

    public int typeOf(int machine) {
        return park.type[machine];
    }

    public int cellOf(int machine) {
        return park.cell[machine];
    }

    public double load(int machine) {
        return basis.load(machine);
    }

    /** What one more machine-load of this machine's capacity would save. */
    public double scarcity(int machine) {
        return basis.dual[machine];
    }

    /** Whether everything that cannot be subcontracted is made. */
    public boolean meetsDemand() {
        for (int q = 0; q < work.size; q++) {
            if (basis.key[q].isFallback() && work.mustBeMade(q) && basis.keyFlow[q] > NOISE) {
                return false;
            }
        }
        for (int position = 0; position < park.end; position++) {
            Route route = basis.route[position];
            if (basis.holdsRoute(position)
                    && route.isFallback()
                    && work.mustBeMade(route.commodity)
                    && basis.flow[position] > NOISE) {
                return false;
            }
        }
        return true;
    }

    /** The per-machine imbalance: Σ|L − N·ū| over the types of each cell. */
    public double machineImbalance() {
        double[] mean = new double[park.cellSize.length];
        for (int i = 0; i < park.end; i++) {
            if (park.cell[i] != Park.NONE) {
                mean[park.cell[i]] += basis.load(i) / park.cellSize[park.cell[i]];
            }
        }
        double imbalance = 0;
        for (int i = 0; i < park.end; i++) {
            if (park.cell[i] != Park.NONE) {
                imbalance += Math.abs(twinsLoad(i) / park.twins(i) - mean[park.cell[i]]);
            }
        }
        return imbalance;
    }

    private double twinsLoad(int i) {
        double load = 0;
        for (int twin = park.firstOfType[park.type[i]]; twin != Park.NONE; twin = park.nextOfType[twin]) {
            load += park.cell[twin] == park.cell[i] ? basis.load(twin) : 0;
        }
        return load;
    }

    /** Adds, for each machine and cell, the cost of the steps between that machine and the others in the cell. */
    public void addTraffic(double[][] traffic) {
        forEachRoute((route, flow) -> {
            for (int j = 1; j < route.machines.length; j++) {
                int from = route.machines[j - 1];
                int to = route.machines[j];
                double cost = from == to ? 0 : flow * work.moveCost[route.commodity];
                traffic[from][park.cell[to]] += cost;
                traffic[to][park.cell[from]] += cost;
            }
        });
    }

    public PeriodPlan plan(Shop shop, Layout layout, int t) {
        PeriodDraft draft = new PeriodDraft(shop, layout, t);
        forEachRoute((route, flow) -> {
            int q = route.commodity;
            for (int j = 0; j < route.machines.length; j++) {
                int i = route.machines[j];
                draft.add(work.part[q], j, park.type[i], park.cell[i], flow * work.units[q]);
            }
        });
        return draft.toPlan();
    }

    void forEachRoute(ObjDoubleConsumer<Route> action) {
        for (int q = 0; q < work.size; q++) {
            action.accept(basis.key[q], basis.keyFlow[q]);
        }
        for (int position = 0; position < park.end; position++) {
            if (basis.holdsRoute(position)) {
                action.accept(basis.route[position], basis.flow[position]);
            }
        }
    }

    boolean usesRetired() {
        return IntStream.range(0, park.end)
                .filter(i -> park.cell[i] == Park.NONE && park.type[i] != Park.NONE)
                .anyMatch(i -> Stream.concat(Arrays.stream(basis.key), Arrays.stream(basis.route))
                        .anyMatch(route -> route.uses(i)));
    }

    int leastBusy(int type, int cell) {
        int best = Park.NONE;
        for (int i = park.firstOfType[type]; i != Park.NONE; i = park.nextOfType[i]) {
            if (park.cell[i] == cell && (best == Park.NONE || basis.load(i) < basis.load(best))) {
                best = i;
            }
        }
        return best;
    }
}
