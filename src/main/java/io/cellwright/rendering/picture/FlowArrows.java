package io.cellwright.rendering.picture;

import io.cellwright.analysis.work.CellFlow;
import io.cellwright.rendering.chart.Legend;
import io.cellwright.rendering.chart.Lettering;
import io.cellwright.rendering.chart.Svg;
import io.cellwright.rendering.page.Figures;
import io.cellwright.rendering.page.Palette;
import io.cellwright.rendering.page.Tag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The flows between cells as arrows across the aisle, in the sender's colour and as wide as their batches. */
final class FlowArrows {

    /** More arrows than this cannot be followed by eye. */
    private static final int MOST_DRAWN = 24;

    private static final double LABEL_HEIGHT = 13;
    private static final double WIDEST = 8;
    private static final double HEAD = 11;

    /** One end of an arrow. */
    private record End(CellFlow flow, int cell, int otherCell) {}

    private final FloorGrid grid;
    private final List<CellFlow> all;
    private final List<CellFlow> drawn;
    private final Map<End, Double> heights = new HashMap<>();

    FlowArrows(FloorGrid grid, List<CellFlow> flows) {
        this.grid = grid;
        all = flows;
        drawn = flows.stream()
                .sorted(Comparator.comparingDouble(CellFlow::batches).reversed())
                .limit(MOST_DRAWN)
                .toList();
        drawn.stream()
                .flatMap(flow -> Stream.of(start(flow), end(flow)))
                .sorted(Comparator.comparingDouble(this::bearing)
                        .thenComparingInt(end -> end.flow().fromCell()))
                .collect(Collectors.groupingBy(End::cell))
                .forEach((cell, ends) -> spread(grid.card(cell), ends));
    }

    List<Tag> draw() {
        List<CellFlow> labelled = new ArrayList<>();
        for (CellFlow flow : drawn) {
            if (labelled.stream()
                    .noneMatch(other -> other.fromCell() == flow.fromCell()
                            && Math.abs(height(start(other)) - height(start(flow))) < LABEL_HEIGHT)) {
                labelled.add(flow);
            }
        }
        return Stream.concat(drawn.stream().map(this::arrow), labelled.stream().map(this::label))
                .toList();
    }

    void explain(Legend legend) {
        String meaning = all.isEmpty() ? "no part travels" : "trips";
        if (drawn.size() < all.size()) {
            meaning += ": the %d largest of %d flows, with %s of all trips"
                    .formatted(drawn.size(), all.size(), Figures.percent(batches(drawn) / batches(all)));
        }
        legend.add(
                Svg.shape("M-11-1.5h13v-3.5l9 5l-9 5v-3.5h-13z", all.isEmpty() ? Palette.RULE : Palette.MUTED),
                meaning);
    }

    private Tag arrow(CellFlow flow) {
        FloorGrid.Card from = grid.card(flow.fromCell());
        FloorGrid.Card to = grid.card(flow.toCell());
        double startY = height(start(flow));
        double endY = height(end(flow));
        double reach = from.left() == to.left()
                ? Math.min(FloorGrid.AISLE * 0.7, 104 + Math.abs(endY - startY) / 6)
                : FloorGrid.AISLE / 2.0;
        double neck = to.door() + outward(to) * HEAD;
        double widest = drawn.size() > MOST_DRAWN / 2 ? WIDEST / 2 : WIDEST;
        double width = 1 + (widest - 1) * flow.batches() / drawn.get(0).batches();
        double wing = width / 2 + 3;
        String curve = Svg.step("M", from.door(), startY)
                + Svg.step(
                        "C", from.door() + outward(from) * reach, startY, neck + outward(to) * reach, endY, neck, endY);
        String head = Svg.step("M", to.door(), endY) + Svg.step("L", neck, endY - wing, neck, endY + wing) + "z";
        String colour = Palette.cell(flow.fromCell());
        return Svg.tooltip("Cell %d to cell %d: %s trips, %s units"
                        .formatted(
                                flow.fromCell(),
                                flow.toCell(),
                                Figures.amount(flow.batches()),
                                Figures.amount(flow.units())))
                .add(
                        Svg.stroke(curve, Palette.PAPER, width + 2),
                        Svg.stroke(curve, colour, width),
                        Svg.shape(head, colour));
    }

    /** The batches and their goal, written where the arrow leaves, so that nobody has to follow it by its colour. */
    private Tag label(CellFlow flow) {
        FloorGrid.Card from = grid.card(flow.fromCell());
        String text = Figures.amount(flow.batches()) + " to cell " + flow.toCell();
        double width = 0.85 * Lettering.width(text) + 6;
        double centre = from.door() + outward(from) * (HEAD + 1 + width / 2);
        double y = height(start(flow));
        return Tag.of("g")
                .add(Svg.rect(centre - width / 2, y - LABEL_HEIGHT / 2, width, LABEL_HEIGHT, Palette.PAPER)
                        .with("rx", 6)
                        .with("stroke", Palette.cell(flow.fromCell())))
                .add(Svg.centred(centre, y + 3.5, text).with("font-size", 10));
    }

    private void spread(FloorGrid.Card card, List<End> ends) {
        for (int index = 0; index < ends.size(); index++) {
            heights.put(ends.get(index), card.top() + card.height() * (index + 0.5) / ends.size());
        }
    }

    /** The direction in which the other cell lies, from straight up to straight down. In this order, few arrows cross. */
    private double bearing(End end) {
        FloorGrid.Card here = grid.card(end.cell());
        FloorGrid.Card there = grid.card(end.otherCell());
        double drop = there.top() - here.top();
        return here.left() == there.left() ? Math.signum(drop) * 2 * grid.height() - drop : drop;
    }

    private double height(End end) {
        return Objects.requireNonNull(heights.get(end));
    }

    private static End start(CellFlow flow) {
        return new End(flow, flow.fromCell(), flow.toCell());
    }

    private static End end(CellFlow flow) {
        return new End(flow, flow.toCell(), flow.fromCell());
    }

    private static int outward(FloorGrid.Card card) {
        return card.left() ? 1 : -1;
    }

    private static double batches(List<CellFlow> flows) {
        return flows.stream().mapToDouble(CellFlow::batches).sum();
    }
}
