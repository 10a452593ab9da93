package io.cellwright.rendering.picture;

import io.cellwright.model.Placement;
import io.cellwright.model.Plan;
import io.cellwright.rendering.chart.Lettering;
import io.cellwright.rendering.chart.Svg;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Where each cell's card lies: in two columns, on either side of an aisle. The places depend on the whole plan, so a
 * cell is found in the same spot in every period.
 */
final class FloorGrid {

    static final int CARD_WIDTH = 356;
    static final int AISLE = Svg.PAGE_WIDTH - 2 * CARD_WIDTH;
    static final int HEADER = 24;
    static final int PADDING = 6;
    static final int TILE_HEIGHT = 24;
    static final int TILE_GAP = 4;

    private static final int ROW_GAP = 12;
    private static final int LEAST_CARD_HEIGHT = 88;
    private static final int MOST_TILE_COLUMNS = 3;
    /** What a tile needs beside the machine's name: the count, a badge and a percentage. */
    private static final int TILE_EXTRAS = 86;

    /** The place of one cell. */
    record Card(int cell, boolean left, double top, double height) {

        double x() {
            return left ? 0 : CARD_WIDTH + AISLE;
        }

        /** The edge that faces the aisle. */
        double door() {
            return left ? CARD_WIDTH : CARD_WIDTH + AISLE;
        }
    }

    private final Map<Integer, Card> cards = new TreeMap<>();
    private final int tileColumns;
    private final double height;

    FloorGrid(Plan plan) {
        Map<Integer, Integer> mostTypes = new TreeMap<>();
        Set<String> names = new HashSet<>();
        for (List<Placement> layout : plan.layouts()) {
            layout.stream()
                    .filter(row -> row.count() > 0)
                    .collect(Collectors.groupingBy(
                            Placement::cell, Collectors.mapping(Placement::machine, Collectors.toSet())))
                    .forEach((cell, types) -> {
                        mostTypes.merge(cell, types.size(), Math::max);
                        names.addAll(types);
                    });
        }
        double needed = Lettering.widest(names.stream(), CARD_WIDTH) + TILE_EXTRAS + TILE_GAP;
        int fit = (int) Math.min(MOST_TILE_COLUMNS, (CARD_WIDTH - 2 * PADDING + TILE_GAP) / needed);
        int fullest = mostTypes.values().stream().reduce(0, Math::max);
        tileColumns = Math.max(1, Math.min(fit, (fullest + 1) / 2));
        height = place(mostTypes);
    }

    private double place(Map<Integer, Integer> mostTypes) {
        List<Map.Entry<Integer, Integer>> cells = List.copyOf(mostTypes.entrySet());
        double top = 0;
        for (int first = 0; first < cells.size(); first += 2) {
            List<Map.Entry<Integer, Integer>> pair = cells.subList(first, Math.min(first + 2, cells.size()));
            int types = pair.stream().mapToInt(Map.Entry::getValue).max().orElseThrow();
            int lines = (types + tileColumns - 1) / tileColumns;
            int cardHeight =
                    Math.max(LEAST_CARD_HEIGHT, HEADER + 2 * PADDING + lines * (TILE_HEIGHT + TILE_GAP) - TILE_GAP);
            for (int side = 0; side < pair.size(); side++) {
                int cell = pair.get(side).getKey();
                cards.put(cell, new Card(cell, side == 0, top, cardHeight));
            }
            top += cardHeight + ROW_GAP;
        }
        return top;
    }

    Collection<Card> cards() {
        return cards.values();
    }

    Card card(int cell) {
        return Objects.requireNonNull(cards.get(cell));
    }

    int tileColumns() {
        return tileColumns;
    }

    double tileWidth() {
        return (CARD_WIDTH - 2.0 * PADDING + TILE_GAP) / tileColumns - TILE_GAP;
    }

    double height() {
        return height;
    }
}
