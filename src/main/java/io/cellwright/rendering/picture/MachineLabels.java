package io.cellwright.rendering.picture;

import io.cellwright.analysis.changes.SiteContents;
import io.cellwright.rendering.chart.Lettering;
import io.cellwright.rendering.chart.Svg;
import io.cellwright.rendering.page.Palette;
import io.cellwright.rendering.page.Tag;
import java.util.List;

/** The names of a site's machines, in rows and columns within its box. */
final class MachineLabels {

    static final int LARGEST_FONT = 12;
    static final int SMALLEST_FONT = 8;
    static final String CHANGED = "#ffd98a";

    private static final double PADDING = 2;
    private static final double SPACING = 4;

    private final Box box;
    private final List<SiteContents> machines;

    MachineLabels(Box box, List<SiteContents> machines) {
        this.box = box;
        this.machines = machines;
    }

    /** Whether every name has room in full. */
    boolean fit(int font) {
        return machines.size() <= rows(font) * columns(widest(font));
    }

    /** What has no room is cut short or counted. */
    Tag draw(int font) {
        Tag labels = Tag.of("g").with("font-size", font);
        int rows = rows(font);
        if (rows == 0 || box.width() < 5 * font) {
            return labels;
        }
        if (machines.isEmpty()) {
            return labels.add(
                    Svg.centred(box.x(), box.y() + 0.35 * font, "empty").with("fill", Palette.MUTED));
        }
        int mostColumns = Math.max(1, columns(Math.min(widest(font), 6 * font)));
        int columns = Math.min(mostColumns, (machines.size() + rows - 1) / rows);
        int places = Math.min(machines.size(), rows * columns);
        int height = (places + columns - 1) / columns;
        double width = (box.width() - 2 * PADDING) / columns;
        double line = font + SPACING;
        for (int index = 0; index < places; index++) {
            int column = index / height;
            double y = box.y() + (index % height - (height - 1) / 2.0) * line;
            Box place = new Box(box.left() + PADDING + (column + 0.5) * width, y, width - 1, line - 1);
            SiteContents machine = machines.get(index);
            String text = machine.label();
            if (index == places - 1 && places < machines.size()) {
                text = "+"
                        + machines.subList(index, machines.size()).stream()
                                .mapToLong(SiteContents::count)
                                .sum() + " more";
            } else {
                labels.add(
                        place.draw(machine.differs() ? CHANGED : Palette.PAPER).with("rx", 2));
            }
            labels.add(Svg.centred(place.x(), y + 0.35 * font, Lettering.fit(text, width * Lettering.SIZE / font)));
        }
        return labels;
    }

    private double widest(int font) {
        return Lettering.widest(machines.stream().map(SiteContents::label), Svg.PAGE_WIDTH) * font / Lettering.SIZE + 3;
    }

    private int rows(int font) {
        return (int) Math.max(0, (box.height() - PADDING) / (font + SPACING));
    }

    private int columns(double width) {
        return (int) Math.max(0, (box.width() - 2 * PADDING) / width);
    }
}
