package io.cellwright.rendering.chart;

import io.cellwright.rendering.page.Palette;
import io.cellwright.rendering.page.Tag;
import java.util.ArrayList;
import java.util.List;

/** Keys with their meanings, in lines that wrap. */
public final class Legend {

    private static final int LINE = 20;
    private static final int KEY = 28;
    private static final int SPACE = 16;

    private final double width;
    private final List<Tag> entries = new ArrayList<>();
    private double x;
    private double y;

    public Legend(double width) {
        this.width = width;
    }

    /** Adds a key that is drawn around the origin, up to 24 pixels wide and 14 high. */
    public Legend add(Tag key, String meaning) {
        String text = Lettering.fit(meaning, width - KEY);
        double needed = KEY + Lettering.width(text);
        if (x > 0 && x + needed > width) {
            x = 0;
            y += LINE;
        }
        entries.add(Svg.at(x + 12, y + 10).add(key, Svg.text(KEY - 12, 4, text).with("fill", Palette.MUTED)));
        x += needed + SPACE;
        return this;
    }

    public Legend swatch(String colour, String meaning) {
        return add(Svg.rect(-4, -6, 14, 12, colour), meaning);
    }

    public double height() {
        return entries.isEmpty() ? 0 : y + LINE;
    }

    public Tag at(double left, double top) {
        return Svg.at(left, top).add(entries);
    }
}
