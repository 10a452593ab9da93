package io.cellwright.rendering.picture;

import io.cellwright.analysis.CellNames;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.analysis.changes.SiteContents;
import io.cellwright.analysis.periods.PeriodAnalysis;
import io.cellwright.analysis.periods.PeriodSpan;
import io.cellwright.analysis.periods.PlanAnalysis;
import io.cellwright.analysis.work.CellFlow;
import io.cellwright.model.Instance;
import io.cellwright.model.Placement;
import io.cellwright.rendering.chart.Legend;
import io.cellwright.rendering.chart.Lettering;
import io.cellwright.rendering.chart.Svg;
import io.cellwright.rendering.page.Figures;
import io.cellwright.rendering.page.Palette;
import io.cellwright.rendering.page.Tag;
import io.cellwright.rendering.picture.SiteShapes.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The floor to scale, today beside the plan: the machines in their sites, and the trips between the sites as lines. */
public final class FloorPicture {

    private static final int TITLE = 24;
    private static final int GUTTER = 20;
    private static final double TALLEST = 760;
    private static final double TALLEST_STACKED = 540;
    private static final double NAME_HEIGHT = 14;
    private static final double SHORTEST_NAME = 45;
    private static final String SHARED = "#7b8794";

    /** One of the two floors. Its flows are null where it has not been routed. */
    private record View(
            String title,
            Map<Integer, List<SiteContents>> machines,
            @Nullable List<CellFlow> flows) {

        List<SiteContents> in(Shape shape) {
            return machines.getOrDefault(shape.site().cell(), List.of());
        }
    }

    private final CellNames names;
    private final List<View> views = new ArrayList<>();
    private final FloorMap map;
    private final boolean sideBySide;

    /**
     * Of a shop whose sites {@link #canShow have positions}.
     *
     * @param periods consecutive periods that share the layout, whose trips are added up
     * @param today the same periods with today's layout; null where it has not been routed
     */
    public FloorPicture(
            Instance shop, List<Placement> layout, List<PeriodAnalysis> periods, @Nullable List<PeriodAnalysis> today) {
        names = new CellNames(shop);
        List<Placement> initial = shop.initialPlacements();
        String span = Lettering.fit(PeriodSpan.label(periods), 200);
        if (!initial.isEmpty()) {
            views.add(new View(
                    "Today's layout" + (today == null ? "" : ", " + span),
                    SiteContents.byCell(shop, initial, layout),
                    today == null ? null : flows(today)));
        }
        views.add(new View(
                "This plan, " + span,
                SiteContents.byCell(shop, layout, initial.isEmpty() ? layout : initial),
                flows(periods)));
        List<Shape> shapes = SiteShapes.of(shop.sites());
        FloorMap whole = new FloorMap(shapes, Svg.PAGE_WIDTH, views.size() == 1 ? TALLEST : TALLEST_STACKED);
        FloorMap half = new FloorMap(shapes, (Svg.PAGE_WIDTH - GUTTER) / 2.0, TALLEST);
        sideBySide =
                views.size() > 1 && (fit(half, MachineLabels.SMALLEST_FONT + 1) || half.scale() >= 0.9 * whole.scale());
        map = sideBySide ? half : whole;
    }

    /** Whether the shop's sites have positions. */
    public static boolean canShow(Instance shop) {
        return shop.sites().size() == shop.cells()
                && shop.sites().stream().allMatch(site -> site.x() != null && site.y() != null);
    }

    /** The period at this position, counted from 0. */
    static FloorPicture of(SolvedPlan solved, int period) {
        SolvedPlan today = solved.today();
        return new FloorPicture(
                solved.instance(),
                solved.plan().layouts().get(period),
                List.of(PeriodAnalysis.of(solved, period)),
                today == null ? null : List.of(PeriodAnalysis.of(today, period)));
    }

    public Tag draw() {
        List<TripLines> lines = views.stream()
                .map(view -> new TripLines(map, Objects.requireNonNullElse(view.flows(), List.of())))
                .toList();
        double most = lines.stream().mapToDouble(TripLines::most).max().orElse(0);
        int font = MachineLabels.LARGEST_FONT;
        while (font > MachineLabels.SMALLEST_FONT && !fit(map, font)) {
            font--;
        }
        double pitch = TITLE + map.height() + 6;
        double bottom = sideBySide ? pitch : pitch * views.size();
        Legend legend = legend(lines);
        String description =
                "The floor. " + views.stream().map(FloorPicture::title).collect(Collectors.joining(". "));
        Tag picture = Svg.picture(Svg.PAGE_WIDTH, bottom + legend.height(), description);
        for (int index = 0; index < views.size(); index++) {
            Tag panel = sideBySide ? Svg.at(index * (Svg.PAGE_WIDTH + GUTTER) / 2.0, 0) : Svg.at(0, index * pitch);
            String title = Lettering.fit(title(views.get(index)), map.frame().width());
            picture.add(panel.add(
                    Svg.text(map.frame().left(), 15, title).with("font-weight", "bold"),
                    Svg.at(0, TITLE).add(floor(views.get(index), lines.get(index), most, font))));
        }
        return picture.add(legend.at(map.frame().left() - 4, bottom));
    }

    private List<Tag> floor(View view, TripLines lines, double mostTrips, int font) {
        List<Tag> layers = new ArrayList<>(List.of(map.rulers()));
        for (Shape shape : map.shapes()) {
            if (!shape.outline().equals(shape.core())) {
                layers.add(outline(shape, shape.outline().draw(Palette.tint(colour(shape), 0.08))));
            }
        }
        layers.add(lines.draw(mostTrips, names));
        List<Box> namePlaces = new ArrayList<>();
        for (Shape shape : map.shapes()) {
            Tag core = shape.core().draw(Palette.tint(colour(shape), 0.2));
            String machines = view.in(shape).stream().map(SiteContents::label).collect(Collectors.joining(", "));
            layers.add(Svg.tooltip(names.title(shape.site().cell()) + ": " + (machines.isEmpty() ? "empty" : machines))
                    .add(shape.outline().equals(shape.core()) ? outline(shape, core) : core)
                    .add(new MachineLabels(shape.core(), view.in(shape)).draw(font)));
        }
        map.shapes().forEach(shape -> layers.add(name(shape, namePlaces)));
        layers.add(lines.labels(namePlaces));
        return layers;
    }

    private static Tag outline(Shape shape, Tag rectangle) {
        rectangle.with("stroke", colour(shape));
        return shape.toScale() ? rectangle : rectangle.with("stroke-dasharray", "4 3");
    }

    /** The cell's number and name above its box, or below it in the lowest row. Their place is added to the list. */
    private Tag name(Shape shape, List<Box> places) {
        Box core = shape.core();
        int cell = shape.site().cell();
        String number = String.valueOf(cell);
        double badgeWidth = Math.max(NAME_HEIGHT, Lettering.width(number) + 5);
        double room = shape.roomForName() - badgeWidth - 4;
        String given = Objects.requireNonNullElse(names.given(cell), "");
        String name = room < Math.min(SHORTEST_NAME, Lettering.width(given)) ? "" : Lettering.fit(given, room);
        double width = badgeWidth + (name.isEmpty() ? 0 : Lettering.width(name) + 5);
        double x = width < core.width() ? core.left() + width / 2 : core.x();
        x = Math.max(map.frame().left() + width / 2, Math.min(map.frame().right() - width / 2, x));
        boolean lowest = map.shapes().stream().noneMatch(other -> other.core().top() > core.bottom());
        double y = lowest ? core.bottom() + NAME_HEIGHT / 2 + 1 : core.top() - NAME_HEIGHT / 2 - 1;
        Box place = new Box(x, y, width, NAME_HEIGHT);
        places.add(place);
        String colour = Palette.cell(cell);
        return Tag.of("g")
                .with("font-size", 11)
                .with("font-weight", "bold")
                .add(place.draw(Palette.PAPER).with("fill-opacity", 0.8).with("rx", 3))
                .add(Svg.rect(place.left(), place.top(), badgeWidth, NAME_HEIGHT, colour)
                        .with("rx", 3))
                .add(Svg.centred(place.left() + badgeWidth / 2, place.y() + 4, number)
                        .with("fill", Palette.textOn(colour)))
                .add(Svg.text(place.left() + badgeWidth + 3, place.y() + 4, name));
    }

    private Legend legend(List<TripLines> lines) {
        Legend legend = new Legend(Svg.PAGE_WIDTH - map.frame().left());
        legend.add(
                Svg.stroke("M-10 0h22", TripLines.COLOUR, 5).with("stroke-opacity", 0.5),
                "trips between two sites, both ways together");
        if (views.stream()
                .flatMap(view -> view.machines().values().stream())
                .flatMap(List::stream)
                .anyMatch(SiteContents::differs)) {
            legend.swatch(MachineLabels.CHANGED, "machine that leaves or arrives");
        }
        if (map.shapes().stream().anyMatch(shape -> shape.site().shared())) {
            legend.swatch(Palette.tint(SHARED, 0.35), "shared area");
        }
        if (!map.shapes().stream().allMatch(Shape::toScale)) {
            legend.add(
                    Svg.stroke("M-6-6h16v12h-16z", Palette.MUTED, 1).with("stroke-dasharray", "4 3"),
                    "area not to scale");
        }
        for (int index = 0; index < views.size(); index++) {
            String omissions = lines.get(index).omissions();
            if (!omissions.isEmpty()) {
                legend.add(Tag.of("g"), views.get(index).title() + ": " + omissions);
            }
        }
        return legend;
    }

    private boolean fit(FloorMap floor, int font) {
        return views.stream()
                .allMatch(view -> floor.shapes().stream()
                        .allMatch(shape -> new MachineLabels(shape.core(), view.in(shape)).fit(font)));
    }

    private static String title(View view) {
        List<CellFlow> flows = view.flows();
        if (flows == null) {
            return view.title() + " (its trips are not known)";
        }
        return "%s: %s trips, %s"
                .formatted(
                        view.title(),
                        Figures.whole(
                                flows.stream().mapToDouble(CellFlow::batches).sum()),
                        Figures.distance(
                                flows.stream().mapToDouble(CellFlow::distance).sum()));
    }

    private static String colour(Shape shape) {
        return shape.site().shared() ? SHARED : Palette.cell(shape.site().cell());
    }

    private static List<CellFlow> flows(List<PeriodAnalysis> periods) {
        return new PlanAnalysis(periods).flows();
    }
}
