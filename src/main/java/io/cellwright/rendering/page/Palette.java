package io.cellwright.rendering.page;

import java.util.List;

/**
 * Colours that readers with any common form of colour blindness can tell apart. Colour is never the only sign: cells
 * also carry their number, and series their shape or their place in a stack.
 */
public final class Palette {

    public static final String INK = "#1c2530";
    public static final String MUTED = "#586574";
    public static final String RULE = "#d9dee5";
    public static final String PAPER = "#ffffff";
    public static final String ALERT = "#c24e00";

    /** Paul Tol's "muted" scheme, ordered so that neighbours also differ in lightness. */
    private static final List<String> CELLS =
            List.of("#332288", "#44aa99", "#ddcc77", "#882255", "#88ccee", "#117733", "#cc6677", "#999933", "#aa4499");

    /** Okabe and Ito's scheme. */
    private static final List<String> SERIES =
            List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#3b4654");

    private Palette() {}

    /** The colour of a cell depends on its number alone, so it lasts from period to period. */
    public static String cell(int number) {
        return CELLS.get(Math.floorMod(number - 1, CELLS.size()));
    }

    public static String series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    /** The colour thinned with white: 0 gives white, and 1 the colour itself. */
    public static String tint(String colour, double strength) {
        StringBuilder mixed = new StringBuilder("#");
        for (int channel = 0; channel < 3; channel++) {
            mixed.append("%02x".formatted(Math.round(255 - strength * (255 - channel(colour, channel)))));
        }
        return mixed.toString();
    }

    /** White or near black, whichever reads better on this background. */
    public static String textOn(String colour) {
        double luma = 0.299 * channel(colour, 0) + 0.587 * channel(colour, 1) + 0.114 * channel(colour, 2);
        return luma < 125 ? PAPER : "#000000";
    }

    private static int channel(String colour, int index) {
        return Integer.parseInt(colour.substring(1 + 2 * index, 3 + 2 * index), 16);
    }
}
