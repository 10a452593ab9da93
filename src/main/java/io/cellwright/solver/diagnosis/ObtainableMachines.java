package io.cellwright.solver.diagnosis;

import io.cellwright.solver.shop.FloorRules;
import io.cellwright.solver.shop.Shop;
import java.util.List;
import java.util.stream.IntStream;

/** The supply where the layout is free: each type on its own, as if the whole budget and floor were for it. */
final class ObtainableMachines implements Supply {
    private final Shop shop;
    private final FloorRules rules;
    private final PinnedMachines pinned;
    private final int[] room;
    private final int[][] most;

    ObtainableMachines(Shop shop, PinnedMachines pinned) {
        this.shop = shop;
        this.pinned = pinned;
        rules = shop.rules();
        room = IntStream.range(0, shop.types()).map(pinned::room).toArray();
        most = new int[shop.periods()][shop.types()];
        for (int t = 0; t < shop.periods(); t++) {
            for (int m = 0; m < shop.types(); m++) {
                long before = t == 0 ? rules.owned(m) : most[t - 1][m];
                most[t][m] = (int) Math.min(room[m], before + rules.mostBought(t, m));
            }
        }
    }

    @Override
    public int most(int t, int m) {
        return most[t][m];
    }

    @Override
    public String reason(int t, int m) {
        String id = shop.machine(m).id();
        if (most[t][m] == room[m]) {
            String beside = pinned.barsFromSomeCell(m)
                    ? ", given the pinned machines and keepApart"
                    : room[m] < rules.places() ? " beside the pinned machines" : "";
            return "%s with maxCellSize %d can hold %d of %s%s"
                    .formatted(Words.counted(shop.cells(), "cell"), rules.maxCellSize(), room[m], id, beside);
        }
        List<String> binding = IntStream.rangeClosed(0, t)
                .mapToObj(s -> rules.mostBought(s, m) == rules.purchaseLimit(s, m) ? "purchaseLimit" : "purchaseBudget")
                .distinct()
                .toList();
        int bought = most[t][m] - rules.owned(m);
        return "the shop owns %d of %s, and its %s %s %s be bought by then"
                .formatted(
                        rules.owned(m),
                        id,
                        Words.joined(binding, "and"),
                        binding.size() == 1 ? "lets" : "let",
                        bought == 0 ? "none" : bought + " more");
    }
}
