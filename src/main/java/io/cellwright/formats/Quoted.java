package io.cellwright.formats;

import java.math.BigDecimal;

/** Shows a user's text or number inside a message. */
public final class Quoted {

    private static final int LONGEST = 80;

    private Quoted() {}

    /** In double quotes, cut short, and with what cannot be printed spelt out. */
    public static String of(String text) {
        return '"' + printable(text) + '"';
    }

    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().limit(LONGEST).forEach(c -> {
            if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                shown.append("\\u%04X".formatted(c));
            } else {
                shown.appendCodePoint(c);
            }
        });
        return text.codePointCount(0, text.length()) > LONGEST ? shown + "…" : shown.toString();
    }

    /** Without an exponent or trailing zeros, unless that would take more than a line. */
    public static String number(double value) {
        double size = Math.abs(value);
        if (!Double.isFinite(value) || size > 1e18 || (size < 1e-12 && size > 0)) {
            return String.valueOf(value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
