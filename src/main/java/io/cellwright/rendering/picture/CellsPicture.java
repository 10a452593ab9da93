package io.cellwright.rendering.picture;

import io.cellwright.analysis.CellNames;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.analysis.changes.MachineChange;
import io.cellwright.analysis.periods.PeriodAnalysis;
import io.cellwright.analysis.work.Station;
import io.cellwright.analysis.work.Utilization;
import io.cellwright.model.Sites;
import io.cellwright.rendering.chart.Legend;
import io.cellwright.rendering.chart.Lettering;
import io.cellwright.rendering.chart.Svg;
import io.cellwright.rendering.page.Figures;
import io.cellwright.rendering.page.Palette;
import io.cellwright.rendering.page.Tag;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The cells of one period: a card for each with its machines and their loads, and the flows in the aisle between. */
public final class CellsPicture {

    private static final int TOP = 26;

    private final PeriodAnalysis period;
    private final CellNames names;
    private final Sites sites;
    private final FloorGrid grid;
    private final Map<Station, Integer> added;
    private final Map<Station, Integer> movedIn;

    public CellsPicture(SolvedPlan solved, PeriodAnalysis period) {
        this.period = period;
        names = new CellNames(solved.instance());
        sites = Sites.of(solved.instance());
        grid = new FloorGrid(solved.plan());
        // In a shop that starts empty every machine is new, and a badge on each would say nothing.
        boolean allNew = solved.instance().initialLayout().isEmpty()
                && period.period().equals(solved.instance().periods().get(0));
        added = allNew ? Map.of() : arrivals(Stream.concat(period.bought().stream(), period.installed().stream()));
        movedIn = arrivals(period.moved().stream());
    }

    public Tag draw() {
        FlowArrows arrows = new FlowArrows(grid, period.flows());
        Legend legend = new Legend(Svg.PAGE_WIDTH);
        if (!period.capacities().isEmpty()) {
            legend.add(Svg.rect(-10, -1, 20, 3, Palette.MUTED), "share of the hours in use");
        }
        if (!added.isEmpty()) {
            legend.add(badge(-10, -7, "+n", Palette.MUTED), "new in this period");
        }
        if (!movedIn.isEmpty()) {
            legend.add(badge(-10, -7, "→n", Palette.MUTED), "moved in");
        }
        arrows.explain(legend);
        Tag floor = Svg.at(0, TOP);
        grid.cards().forEach(card -> floor.add(card(card)));
        int machines =
                period.utilization().stream().mapToInt(Utilization::count).sum();
        long shared = period.utilization().stream()
                .map(Utilization::cell)
                .distinct()
                .filter(sites::shared)
                .count();
        String title = "%s: %s in %s%s"
                .formatted(
                        Lettering.fit(period.period(), FloorGrid.CARD_WIDTH),
                        Figures.counted(machines, "machine"),
                        Figures.counted(period.families().size(), "cell"),
                        shared == 0 ? "" : " and " + Figures.counted(shared, "shared area"));
        return Svg.picture(Svg.PAGE_WIDTH, TOP + grid.height() + legend.height(), title)
                .add(Svg.text(0, 14, title).with("font-weight", "bold"))
                .add(floor.add(arrows.draw()), legend.at(0, TOP + grid.height()));
    }

    private Tag card(FloorGrid.Card card) {
        String colour = Palette.cell(card.cell());
        List<Utilization> stations = period.utilization().stream()
                .filter(row -> row.cell() == card.cell())
                .toList();
        int parts = period.families().stream()
                .filter(family -> family.cell() == card.cell())
                .mapToInt(family -> family.parts().size())
                .sum();
        int machines = stations.stream().mapToInt(Utilization::count).sum();
        String summary = machines == 0
                ? "empty"
                : Figures.counted(machines, "machine")
                        + (parts == 0 ? "" : " · family of " + Figures.counted(parts, "part"));
        if (sites.shared(card.cell())) {
            summary = "shared · " + summary;
        }
        String name = names.given(card.cell());
        String heading = name == null ? "Cell " + card.cell() : card.cell() + " · " + name;
        heading = Lettering.fit(heading, 0.85 * (FloorGrid.CARD_WIDTH - 24 - Lettering.width(summary)));
        Tag drawing = Svg.at(card.x(), card.top())
                .add(Svg.rect(
                                0,
                                0,
                                FloorGrid.CARD_WIDTH,
                                card.height(),
                                Palette.tint(colour, machines == 0 ? 0.04 : 0.14))
                        .with("rx", 4))
                .add(Svg.rect(0, 0, FloorGrid.CARD_WIDTH, FloorGrid.HEADER, colour)
                        .with("rx", 4))
                .add(Tag.of("g")
                        .with("fill", Palette.textOn(colour))
                        .add(Svg.text(10, 16.5, heading)
                                .with("font-weight", "bold")
                                .with("font-size", 13))
                        .add(Svg.flushRight(FloorGrid.CARD_WIDTH - 10, 16.5, summary)));
        for (int index = 0; index < stations.size(); index++) {
            int line = index / grid.tileColumns();
            double x = FloorGrid.PADDING + (index % grid.tileColumns()) * (grid.tileWidth() + FloorGrid.TILE_GAP);
            double y = FloorGrid.HEADER + FloorGrid.PADDING + line * (FloorGrid.TILE_HEIGHT + FloorGrid.TILE_GAP);
            drawing.add(Svg.at(x, y).add(tile(stations.get(index), colour)));
        }
        return drawing;
    }

    private Tag tile(Utilization row, String colour) {
        double width = grid.tileWidth();
        Station station = new Station(row.cell(), row.machine());
        Double available = row.availableHours();
        String hours = Figures.amount(row.hours()) + (available == null ? "" : " of " + Figures.amount(available));
        Tag tile = Svg.tooltip("%d × %s: %s hours".formatted(row.count(), row.machine(), hours))
                .add(Svg.rect(0, 0, width, FloorGrid.TILE_HEIGHT, Palette.PAPER));
        if (available != null) {
            tile.add(Svg.rect(0, FloorGrid.TILE_HEIGHT - 3, width * Math.min(1, row.utilization()), 3, colour))
                    .add(Svg.flushRight(width - 3, 15, Figures.percent(row.utilization()))
                            .with("fill", Palette.MUTED)
                            .with("font-size", 11));
        }
        double right = width - 33;
        for (String mark : marks(station)) {
            right -= badgeWidth(mark) + 1;
            tile.add(badge(right, 4, mark, colour));
        }
        String count = row.count() + "× ";
        return tile.add(Svg.text(4, 15, count + Lettering.fit(row.machine(), right - 4 - Lettering.width(count))));
    }

    private List<String> marks(Station station) {
        return Stream.concat(
                        Stream.ofNullable(added.get(station)).map(count -> "+" + count),
                        Stream.ofNullable(movedIn.get(station)).map(count -> "→" + count))
                .toList();
    }

    private static Tag badge(double x, double y, String mark, String colour) {
        return Tag.of("g")
                .add(Svg.rect(x, y, badgeWidth(mark), 14, colour).with("rx", 7))
                .add(Svg.centred(x + badgeWidth(mark) / 2, y + 10.5, mark)
                        .with("font-size", 10)
                        .with("fill", Palette.textOn(colour)));
    }

    private static double badgeWidth(String mark) {
        return 4 + 0.85 * Lettering.width(mark);
    }

    private static Map<Station, Integer> arrivals(Stream<MachineChange> changes) {
        return changes.collect(Collectors.toMap(
                change -> new Station(Objects.requireNonNull(change.toCell()), change.machine()),
                MachineChange::count,
                Integer::sum));
    }
}
