package io.cellwright.rendering.chart;

import io.cellwright.rendering.page.Figures;
import io.cellwright.rendering.page.Palette;
import io.cellwright.rendering.page.Tag;
import java.util.Arrays;
import java.util.stream.Collectors;

/** SVG shapes. They carry their own looks and use no ids, so any number of pictures can share a page. */
public final class Svg {

    /** The width of a report's column, in pixels. */
    public static final int PAGE_WIDTH = 960;

    /** White space around every picture. A report pulls it back into its own margin. */
    private static final int MARGIN = 8;

    private Svg() {}

    /** An empty picture, with the description that a screen reader says in its place. */
    public static Tag picture(double width, double height, String description) {
        double outerWidth = width + 2 * MARGIN;
        double outerHeight = height + 2 * MARGIN;
        return Tag.of("svg")
                .with("xmlns", "http://www.w3.org/2000/svg")
                .with("width", outerWidth)
                .with("height", outerHeight)
                .with("viewBox", step("", -MARGIN, -MARGIN, outerWidth, outerHeight))
                .with("role", "img")
                .with("aria-label", description)
                .with("font-family", "Helvetica, Arial, 'Liberation Sans', sans-serif")
                .with("font-size", Lettering.SIZE)
                .with("fill", Palette.INK)
                .add(rect(-MARGIN, -MARGIN, outerWidth, outerHeight, Palette.PAPER));
    }

    public static Tag rect(double x, double y, double width, double height, String fill) {
        return Tag.of("rect")
                .with("x", x)
                .with("y", y)
                .with("width", width)
                .with("height", height)
                .with("fill", fill);
    }

    /** A path that is drawn as a line. */
    public static Tag stroke(String path, String colour, double width) {
        return Tag.of("path")
                .with("d", path)
                .with("fill", "none")
                .with("stroke", colour)
                .with("stroke-width", width);
    }

    /** A path that is filled. */
    public static Tag shape(String path, String colour) {
        return Tag.of("path").with("d", path).with("fill", colour);
    }

    /** One command of a path, such as {@code step("M", 10, 20)}. */
    public static String step(String command, double... numbers) {
        return Arrays.stream(numbers).mapToObj(Figures::coordinate).collect(Collectors.joining(" ", command, ""));
    }

    public static Tag text(double x, double baseline, String text) {
        return Tag.of("text").with("x", x).with("y", baseline).text(text);
    }

    public static Tag centred(double x, double baseline, String text) {
        return text(x, baseline, text).with("text-anchor", "middle");
    }

    public static Tag flushRight(double x, double baseline, String text) {
        return text(x, baseline, text).with("text-anchor", "end");
    }

    /** A group that shows this text when the pointer rests on it. */
    public static Tag tooltip(String text) {
        return Tag.of("g").add(Tag.of("title").text(text));
    }

    /** A group whose origin lies at this point. */
    public static Tag at(double x, double y) {
        return Tag.of("g").with("transform", step("translate(", x, y) + ")");
    }
}
