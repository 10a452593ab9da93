package io.cellwright.rendering.chart;

import java.util.stream.Stream;

/** Estimates how wide text is in a picture, since SVG neither wraps nor clips it. The estimate errs on the wide side. */
public final class Lettering {

    /** The font size of pictures, in pixels. */
    public static final int SIZE = 12;

    private static final int FIRST_FULL_WIDTH = 0x2E80;
    private static final String ELLIPSIS = "…";

    private Lettering() {}

    public static double width(String text) {
        return SIZE * text.codePoints().mapToDouble(Lettering::ems).sum();
    }

    /** The width of the widest text, but no more than {@code most}. */
    public static double widest(Stream<String> texts, double most) {
        return Math.min(
                most, Math.ceil(texts.mapToDouble(Lettering::width).max().orElse(0)));
    }

    /** The text, shortened in the middle where it is too wide: ids tend to differ at one end or the other. */
    public static String fit(String text, double room) {
        if (width(text) <= room) {
            return text;
        }
        int[] letters = text.codePoints().toArray();
        double left = room - width(ELLIPSIS);
        int head = 0;
        int tail = 0;
        while (head + tail < letters.length) {
            boolean front = head <= 2 * tail;
            left -= SIZE * ems(letters[front ? head : letters.length - 1 - tail]);
            if (left < 0) {
                break;
            }
            head += front ? 1 : 0;
            tail += front ? 0 : 1;
        }
        return new String(letters, 0, head) + ELLIPSIS + new String(letters, letters.length - tail, tail);
    }

    private static double ems(int letter) {
        if (letter >= FIRST_FULL_WIDTH || "W@…→".indexOf(letter) >= 0) {
            return 1;
        }
        if (" .,:;'!|/()-ijltfrI".indexOf(letter) >= 0) {
            return 0.33;
        }
        if ("Mmw%".indexOf(letter) >= 0) {
            return 0.88;
        }
        return Character.isUpperCase(letter) ? 0.74 : 0.58;
    }
}
