package io.cellwright.rendering.picture;

import io.cellwright.analysis.ProgressPoint;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.rendering.chart.Axis;
import io.cellwright.rendering.chart.Chart;
import io.cellwright.rendering.chart.ChartSeries;
import io.cellwright.rendering.chart.ChartSeries.Point;
import io.cellwright.rendering.chart.ChartSeries.Style;
import io.cellwright.rendering.page.Figures;
import io.cellwright.rendering.page.Tag;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The objective falling and the bound rising over the time of a solve. */
public final class ProgressPicture {

    /** First plans can cost several times the last. The scale ends this many final gaps from the result. */
    private static final double GAPS_SHOWN = 3;

    private static final double LEAST_SHARE_SHOWN = 0.05;

    private ProgressPicture() {}

    public static Tag draw(SolvedPlan solved) {
        double objective = solved.evaluation().objective();
        Double bound = solved.bound();
        double end = solved.history().stream()
                .mapToDouble(ProgressPoint::seconds)
                .max()
                .orElse(0);
        List<ProgressPoint> history = new ArrayList<>(solved.history());
        history.add(new ProgressPoint(end, objective, bound));
        List<ChartSeries> series = new ArrayList<>();
        series.add(series(
                "Objective of the best plan: " + Figures.amount(objective),
                Style.STEPS,
                history,
                ProgressPoint::objective));
        if (bound != null) {
            series.add(series(
                    (solved.fixedLayout() ? "Proven bound for the given layout: " : "Proven bound: ")
                            + Figures.amount(bound),
                    Style.DASHED_STEPS,
                    history,
                    ProgressPoint::bound));
        }
        DoubleSummaryStatistics values = series.stream()
                .flatMap(one -> one.points().stream())
                .mapToDouble(Point::y)
                .summaryStatistics();
        double floor = bound == null ? objective : bound;
        double reach =
                bound == null ? objective : Math.max(GAPS_SHOWN * (objective - floor), LEAST_SHARE_SHOWN * objective);
        Axis up = Axis.covering(
                Math.max(values.getMin(), floor - reach / 2), Math.min(values.getMax(), objective + reach));
        return new Chart(series, Axis.covering(0, end), up).draw("Seconds", "Objective and bound");
    }

    private static ChartSeries series(
            String name, Style style, List<ProgressPoint> history, Function<ProgressPoint, @Nullable Double> figure) {
        List<Point> points = new ArrayList<>();
        for (ProgressPoint moment : history) {
            Double value = figure.apply(moment);
            if (value != null) {
                points.add(new Point(moment.seconds(), value, name));
            }
        }
        return new ChartSeries(name, style, points);
    }
}
