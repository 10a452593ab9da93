package io.cellwright.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows a user's text or number inside a message. */
public final class Quoted {

    private static final int LONGEST = 80;
    private static final int MOST_NAMED = 6;

    private Quoted() {}

    /** In double quotes, cut short, and with what cannot be printed spelt out. */
    public static String of(String text) {
        return '"' + printable(text) + '"';
    }

    public static String printable(String text) {
        return text.codePointCount(0, text.length()) > LONGEST
                ? escaped(text.substring(0, text.offsetByCodePoints(0, LONGEST))) + "…"
                : escaped(text);
    }

    /** Whole, with what cannot be printed spelt out. */
    static String escaped(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                shown.append("\\u%04X".formatted(c));
            } else {
                shown.appendCodePoint(c);
            }
        });
        return shown.toString();
    }

    /** The first few of a list, each in double quotes, and how many more there are. */
    public static String some(Collection<String> texts) {
        return some(texts.stream(), texts.size());
    }

    /** Of so many texts, which are made only as far as they are shown. */
    public static String some(Stream<String> texts, long count) {
        String first = texts.limit(MOST_NAMED).map(Quoted::of).collect(Collectors.joining(", "));
        return count > MOST_NAMED ? first + " and " + (count - MOST_NAMED) + " more" : first;
    }

    /** With thousands apart, and no more digits than a reader needs. */
    public static String about(double value) {
        return Math.abs(value) >= 100 || !Double.isFinite(value)
                ? String.format(Locale.ROOT, "%,.0f", value)
                : number(BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue());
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
