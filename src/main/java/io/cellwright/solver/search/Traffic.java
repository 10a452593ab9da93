package io.cellwright.solver.search;

import io.cellwright.solver.routing.Router;
import io.cellwright.solver.routing.RoutingView;
import java.util.Arrays;
import java.util.SplittableRandom;

/** A recent picture of one period's flows between machines and cells. It guides the choice of moves only. */
final class Traffic {
    /** The moves after which the picture is drawn anew. */
    private static final int LIFETIME = 3;

    private final RoutingView routing;
    private final double[][] toCell;
    private final double[] cumulativeTransportCost;
    private int age = LIFETIME;

    Traffic(RoutingView routing, int room, int cells) {
        this.routing = routing;
        toCell = new double[room][cells];
        cumulativeTransportCost = new double[routing.commodities().size];
        Arrays.setAll(cumulativeTransportCost, routing.commodities()::meanTransportCost);
        Arrays.parallelPrefix(cumulativeTransportCost, Double::sum);
    }

    void age() {
        age++;
    }

    /** A commodity, drawn in proportion to what a trip costs it. */
    int drawCommodity(SplittableRandom random) {
        double draw = random.nextDouble() * cumulativeTransportCost[cumulativeTransportCost.length - 1];
        int found = Arrays.binarySearch(cumulativeTransportCost, draw);
        return Math.min(found < 0 ? -found - 1 : found, cumulativeTransportCost.length - 1);
    }

    /** What the trips would fall by if a machine went to a cell with all its work. */
    double pull(int machine, int cell) {
        double[] row = row(machine);
        return (cell == Router.OUTSIDE ? 0 : row[cell]) - row[routing.cellOf(machine)];
    }

    /** Another cell, drawn in proportion to a machine's traffic with it. */
    int drawCell(int machine, SplittableRandom random) {
        double[] row = row(machine);
        int chosen = random.nextInt(row.length);
        double total = 0;
        for (int c = 0; c < row.length; c++) {
            if (c != routing.cellOf(machine) && row[c] > 0) {
                total += row[c];
                chosen = random.nextDouble() * total < row[c] ? c : chosen;
            }
        }
        return chosen;
    }

    private double[] row(int machine) {
        if (age >= LIFETIME) {
            Arrays.stream(toCell).forEach(row -> Arrays.fill(row, 0));
            routing.addTraffic(toCell);
            age = 0;
        }
        return toCell[machine];
    }
}
