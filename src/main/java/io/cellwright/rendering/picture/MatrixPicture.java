package io.cellwright.rendering.picture;

import io.cellwright.analysis.Listing;
import io.cellwright.analysis.work.MachinePartMatrix;
import io.cellwright.analysis.work.MachinePartMatrix.Column;
import io.cellwright.analysis.work.PartFamily;
import io.cellwright.analysis.work.Station;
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
import java.util.stream.Stream;

/** The machine-part matrix, with a block for each cell. Names are left out where rows or columns get too narrow. */
public final class MatrixPicture {

    private static final int TITLE = 26;
    private static final int CELL_BAND = 22;
    private static final double WIDEST_COLUMN = 36;
    private static final double TALLEST_ROW = 20;
    private static final double NARROWEST = 420;
    private static final double LEAST_NAMED = 10.5;
    private static final double TALLEST = 880;
    private static final double LONGEST_NAME = 190;

    private final String period;
    private final MachinePartMatrix matrix;
    private final List<Station> stations;
    private final Map<Station, Integer> rows = new HashMap<>();
    private final double left;
    private final double top;
    private final double columnWidth;
    private final double rowHeight;

    public MatrixPicture(String period, MachinePartMatrix matrix) {
        this.period = period;
        this.matrix = matrix;
        stations = Stream.concat(matrix.stations().stream(), matrix.shared().stream())
                .toList();
        stations.forEach(station -> rows.put(station, rows.size()));
        double roomForRow = TALLEST / Math.max(1, rows.size());
        left = CELL_BAND
                + 4
                + (roomForRow < LEAST_NAMED
                        ? 0
                        : Lettering.widest(stations.stream().map(Station::machine), LONGEST_NAME) + 6);
        columnWidth = Math.min(
                WIDEST_COLUMN,
                (Svg.PAGE_WIDTH - left - 1) / Math.max(1, matrix.columns().size()));
        rowHeight = Math.min(Math.min(roomForRow, TALLEST_ROW), Math.max(LEAST_NAMED + 1, columnWidth));
        top = TITLE
                + (columnWidth < LEAST_NAMED
                        ? 0
                        : Lettering.widest(matrix.columns().stream().map(Column::part), LONGEST_NAME) + 6);
    }

    public Tag draw() {
        MatrixMarks marks = new MatrixMarks(columnWidth, rowHeight);
        for (int index = 0; index < matrix.columns().size(); index++) {
            Column column = matrix.columns().get(index);
            for (Station station : column.visits().stream()
                    .sorted(Comparator.comparingInt(this::row))
                    .toList()) {
                if (row(station) >= matrix.stations().size()) {
                    marks.addShared(index, row(station));
                } else {
                    marks.add(index, row(station), station.cell() == column.cell(), column.travels());
                }
            }
        }
        double width = Math.max(
                left + matrix.columns().size() * columnWidth + 1, Math.max(NARROWEST, 1.2 * Lettering.width(title())));
        Legend legend = marks.legend(width);
        double bottom = top + rows.size() * rowHeight + 8;
        return Svg.picture(Math.ceil(width), bottom + legend.height(), "Machine-part matrix. " + title())
                .add(Svg.text(0, 14, title()).with("font-weight", "bold"))
                .add(Svg.at(left, top).add(blocks()).add(rules()).add(names()).add(marks.draw()))
                .add(legend.at(0, bottom));
    }

    private String title() {
        Double efficacy = matrix.groupingEfficacy();
        String facts = efficacy == null
                ? "the shop makes nothing itself"
                : "%s, %s, grouping efficacy %s"
                        .formatted(
                                Figures.counted(matrix.columns().size(), "part"),
                                Figures.counted(matrix.exceptionalElements(), "exceptional element"),
                                Figures.percent(efficacy));
        return Lettering.fit(period, 2 * LONGEST_NAME) + ": " + facts;
    }

    private List<Tag> blocks() {
        List<Tag> blocks = new ArrayList<>();
        double x = 0;
        double y = 0;
        for (PartFamily family : matrix.families()) {
            String colour = Palette.cell(family.cell());
            double width = family.parts().size() * columnWidth;
            double height = rowHeight
                    * matrix.stations().stream()
                            .filter(station -> station.cell() == family.cell())
                            .count();
            blocks.add(Svg.tooltip("Cell " + family.cell() + ": " + Listing.of(family.parts(), 12))
                    .add(Svg.rect(x, y, width, height, Palette.tint(colour, 0.22))
                            .with("stroke", colour))
                    .add(Svg.rect(-left, y + 0.5, CELL_BAND, Math.max(0.5, height - 1), colour)));
            if (height >= LEAST_NAMED) {
                blocks.add(Svg.centred(CELL_BAND / 2.0 - left, y + height / 2 + 4, String.valueOf(family.cell()))
                        .with("font-weight", "bold")
                        .with("fill", Palette.textOn(colour)));
            }
            x += width;
            y += height;
        }
        if (!matrix.shared().isEmpty()) {
            double height = rowHeight * matrix.shared().size();
            blocks.add(Svg.tooltip("Shared areas").add(Svg.rect(0, y, x, height, Palette.tint(Palette.MUTED, 0.1))));
        }
        return blocks;
    }

    /** A frame, and lines that lead the eye from a name to its marks. */
    private Tag rules() {
        double width = matrix.columns().size() * columnWidth;
        double height = rows.size() * rowHeight;
        StringBuilder path = new StringBuilder("M0 0" + Svg.step("H", width) + Svg.step("V", height) + "H0z");
        for (int row = 1; row < rows.size() && rowHeight >= LEAST_NAMED; row++) {
            path.append(Svg.step("M", 0, row * rowHeight)).append(Svg.step("H", width));
        }
        for (int column = 1; column < matrix.columns().size() && columnWidth >= LEAST_NAMED; column++) {
            path.append(Svg.step("M", column * columnWidth, 0)).append(Svg.step("V", height));
        }
        return Svg.stroke(path.toString(), Palette.INK, 1).with("stroke-opacity", 0.1);
    }

    private Tag names() {
        Tag names = Tag.of("g").with("font-size", 11);
        for (int row = 0; row < rows.size() && rowHeight >= LEAST_NAMED; row++) {
            names.add(Svg.flushRight(
                    -5,
                    (row + 0.5) * rowHeight + 4,
                    Lettering.fit(stations.get(row).machine(), LONGEST_NAME)));
        }
        Tag upright = Tag.of("g").with("transform", "rotate(-90)");
        for (int column = 0; column < matrix.columns().size() && columnWidth >= LEAST_NAMED; column++) {
            upright.add(Svg.text(
                    5,
                    (column + 0.5) * columnWidth + 4,
                    Lettering.fit(matrix.columns().get(column).part(), LONGEST_NAME)));
        }
        return names.add(upright);
    }

    private int row(Station station) {
        return Objects.requireNonNull(rows.get(station));
    }
}
