package io.cellwright.rendering.picture;

import io.cellwright.analysis.CellNames;
import io.cellwright.analysis.work.CellFlow;
import io.cellwright.rendering.chart.Lettering;
import io.cellwright.rendering.chart.Svg;
import io.cellwright.rendering.page.Figures;
import io.cellwright.rendering.page.Palette;
import io.cellwright.rendering.page.Tag;
import io.cellwright.rendering.picture.SiteShapes.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The trips between two sites, both ways together, as one line that bends around the sites between them. */
final class TripLines {

    static final String COLOUR = Palette.series(0);

    /** More lines than this cannot be followed by eye. */
    private static final int MOST_DRAWN = 30;

    private static final int MOST_LABELLED = 10;
    private static final double WIDEST = 14;
    private static final double THINNEST = 0.7;
    private static final int SAMPLES = 120;

    /** How far a line may bend, as shares of its length. */
    private static final double[] BENDS = {0, -0.15, 0.15, -0.3, 0.3, -0.45, 0.45, -0.6, 0.6, -0.8, 0.8, -1, 1};

    /** A quadratic Bézier curve from the centre of one site to that of another. */
    private record Curve(Box from, Box to, double bend) {

        double controlX() {
            return (from.x() + to.x()) / 2 - bend * (to.y() - from.y());
        }

        double controlY() {
            return (from.y() + to.y()) / 2 + bend * (to.x() - from.x());
        }

        double x(int sample) {
            return at(sample, from.x(), controlX(), to.x());
        }

        double y(int sample) {
            return at(sample, from.y(), controlY(), to.y());
        }

        private static double at(int sample, double start, double control, double end) {
            double t = (double) sample / SAMPLES;
            return (1 - t) * (1 - t) * start + 2 * t * (1 - t) * control + t * t * end;
        }
    }

    private final FloorMap map;
    private final List<CellFlow> all;
    private final Map<CellFlow, Curve> drawn = new LinkedHashMap<>();

    TripLines(FloorMap map, List<CellFlow> flows) {
        this.map = map;
        all = CellFlow.summed(flows.stream().map(TripLines::fromTheLowerCell)).stream()
                .sorted(Comparator.comparingDouble(CellFlow::batches).reversed())
                .toList();
        all.stream().limit(MOST_DRAWN).forEach(flow -> drawn.put(flow, clearest(flow)));
    }

    /** The trips of the widest line. */
    double most() {
        return all.isEmpty() ? 0 : all.get(0).batches();
    }

    /** Empty where every line is drawn. */
    String omissions() {
        if (drawn.size() == all.size()) {
            return "";
        }
        return "the %d busiest of %d lines, with %s of the trips"
                .formatted(drawn.size(), all.size(), Figures.share(trips(drawn.keySet()) / trips(all)));
    }

    /** Each line ends in a dot at its site's edge, which tells it from one that only passes beneath. */
    Tag draw(double widestTrips, CellNames names) {
        Tag lines = Tag.of("g");
        drawn.forEach((flow, curve) -> {
            double width = Math.max(THINNEST, WIDEST * flow.batches() / widestTrips);
            String path = Svg.step("M", curve.from().x(), curve.from().y())
                    + Svg.step(
                            "Q",
                            curve.controlX(),
                            curve.controlY(),
                            curve.to().x(),
                            curve.to().y());
            lines.add(Svg.tooltip("Between %s and %s: %s trips"
                            .formatted(
                                    names.inSentence(flow.fromCell()),
                                    names.inSentence(flow.toCell()),
                                    Figures.whole(flow.batches())))
                    .add(Svg.stroke(path, COLOUR, width).with("stroke-opacity", 0.5))
                    .add(dot(curve, 0, 1, curve.from(), width), dot(curve, SAMPLES, -1, curve.to(), width)));
        });
        return lines;
    }

    /** The trips of the busiest lines, each as near its line's middle as it can be without covering anything. */
    Tag labels(List<Box> taken) {
        List<Box> obstacles = new ArrayList<>(taken);
        map.shapes().forEach(shape -> obstacles.add(shape.core()));
        Tag labels = Tag.of("g").with("font-size", 10);
        drawn.entrySet().stream().limit(MOST_LABELLED).forEach(line -> {
            String text = Figures.whole(line.getKey().batches());
            for (int step = 0; step < SAMPLES; step++) {
                int sample = SAMPLES / 2 + (step % 2 == 0 ? step / 2 : -step / 2);
                Curve curve = line.getValue();
                Box place = new Box(curve.x(sample), curve.y(sample), 0.82 * Lettering.width(text) + 6, 13);
                if (obstacles.stream().noneMatch(place::overlaps)) {
                    obstacles.add(place.grown(2));
                    labels.add(
                            place.draw(Palette.PAPER)
                                    .with("rx", 6)
                                    .with("stroke", COLOUR)
                                    .with("stroke-width", 0.7),
                            Svg.centred(place.x(), place.y() + 3.5, text));
                    return;
                }
            }
        });
        return labels;
    }

    private static Tag dot(Curve curve, int start, int direction, Box site, double width) {
        int sample = start;
        while (Math.abs(sample - start) < SAMPLES
                && site.contains(curve.x(sample + direction), curve.y(sample + direction))) {
            sample += direction;
        }
        return Tag.of("circle")
                .with("cx", curve.x(sample + direction))
                .with("cy", curve.y(sample + direction))
                .with("r", width / 2 + 1.8)
                .with("fill", COLOUR);
    }

    private Curve clearest(CellFlow flow) {
        Curve best = new Curve(map.core(flow.fromCell()), map.core(flow.toCell()), 0);
        double fewest = Double.POSITIVE_INFINITY;
        for (double bend : BENDS) {
            Curve curve = new Curve(best.from(), best.to(), bend);
            double hidden = hiddenSamples(curve) + 0.1 * SAMPLES * Math.abs(bend);
            if (hidden < fewest) {
                best = curve;
                fewest = hidden;
            }
        }
        return best;
    }

    /** Infinite for a curve that leaves the frame. */
    private double hiddenSamples(Curve curve) {
        List<Box> others = map.shapes().stream()
                .map(Shape::core)
                .filter(core -> !core.equals(curve.from()) && !core.equals(curve.to()))
                .map(core -> core.grown(4))
                .toList();
        Box frame = map.frame().grown(-WIDEST / 2);
        double hidden = 0;
        for (int sample = 0; sample <= SAMPLES; sample++) {
            double x = curve.x(sample);
            double y = curve.y(sample);
            if (!frame.contains(x, y)) {
                return Double.POSITIVE_INFINITY;
            }
            if (others.stream().anyMatch(core -> core.contains(x, y))) {
                hidden++;
            }
        }
        return hidden;
    }

    private static CellFlow fromTheLowerCell(CellFlow flow) {
        int lower = Math.min(flow.fromCell(), flow.toCell());
        int higher = Math.max(flow.fromCell(), flow.toCell());
        return new CellFlow(lower, higher, flow.units(), flow.batches(), flow.cost(), flow.distance());
    }

    private static double trips(Collection<CellFlow> flows) {
        return flows.stream().mapToDouble(CellFlow::batches).sum();
    }
}
