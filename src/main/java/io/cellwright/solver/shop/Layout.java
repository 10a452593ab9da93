package io.cellwright.solver.shop;

import io.cellwright.model.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How many machines of each type stand in each cell in each period. Mutable. */
public final class Layout {
    private final Shop shop;
    private final int cells;
    private final int types;
    private final int[] counts;

    public Layout(Shop shop) {
        this(shop, new int[Math.multiplyExact(shop.periods() * shop.cells(), shop.types())]);
    }

    private Layout(Shop shop, int[] counts) {
        this.shop = shop;
        this.cells = shop.cells();
        this.types = shop.types();
        this.counts = counts;
    }

    /** Rows that name an unknown cell or type are left out. Periods beyond the list repeat its last one. */
    public static Layout of(Shop shop, List<List<Placement>> periods) {
        Layout layout = new Layout(shop);
        for (int t = 0; t < shop.periods() && !periods.isEmpty(); t++) {
            for (Placement row : periods.get(Math.min(t, periods.size() - 1))) {
                int m = shop.typeOf(row.machine());
                if (m >= 0 && row.cell() >= 1 && row.cell() <= shop.cells() && row.count() > 0) {
                    layout.add(t, row.cell() - 1, m, row.count());
                }
            }
        }
        return layout;
    }

    public Layout copy() {
        return new Layout(shop, counts.clone());
    }

    public int count(int t, int c, int m) {
        return counts[(t * cells + c) * types + m];
    }

    public void add(int t, int c, int m, int change) {
        counts[(t * cells + c) * types + m] += change;
    }

    public int size(int t, int c) {
        int start = (t * cells + c) * types;
        return Arrays.stream(counts, start, start + types).sum();
    }

    public int fleet(int t, int m) {
        int fleet = 0;
        for (int c = 0; c < cells; c++) {
            fleet += count(t, c, m);
        }
        return fleet;
    }

    public List<Placement> rows(int t) {
        List<Placement> rows = new ArrayList<>();
        for (int c = 0; c < cells; c++) {
            for (int m = 0; m < types; m++) {
                if (count(t, c, m) > 0) {
                    rows.add(new Placement(c + 1, shop.machine(m).id(), count(t, c, m)));
                }
            }
        }
        return rows;
    }

    public List<List<Placement>> rows() {
        return IntStream.range(0, shop.periods()).mapToObj(this::rows).toList();
    }
}
