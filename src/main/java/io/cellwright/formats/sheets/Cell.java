package io.cellwright.formats.sheets;

import io.cellwright.formats.Unicode;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A filled cell.
 *
 * @param column counted from 0
 * @param text the content as an id would have it; an ISO date for a date; the cause for a broken cell
 * @param number the value of a number cell; the time of a date, as a share of the day
 */
public record Cell(int column, Kind kind, String text, double number) {

    /** The most characters that a spreadsheet holds in a cell. */
    static final int LONGEST = 32_767;

    private static final Pattern BREAKS = Pattern.compile(" ?[\\p{Cc}\\u2028\\u2029][\\p{Cc} ]*+|[\\u00A0\\u202F]");
    private static final Pattern FORCED_TEXT = Pattern.compile("=\"([^\"]*)\"");

    /** What a cell holds. Every cell of a CSV file is text. */
    public enum Kind {
        TEXT,
        NUMBER,
        DATE,
        /** An error value, or a formula without its result. */
        BROKEN
    }

    /** Null where nothing is left after tidying. */
    public static @Nullable Cell text(int column, String raw) {
        String text = tidy(raw);
        return text.isEmpty() ? null : new Cell(column, Kind.TEXT, text, 0);
    }

    /** On one line, with plain spaces and no padding, with accents composed, and without the ="…" that guards zeros in CSV files. */
    public static String tidy(String raw) {
        int start = 0;
        int end = raw.length();
        while (start < end && isPadding(raw.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(raw.charAt(end - 1))) {
            end--;
        }
        String text = raw.substring(start, end);
        if (text.chars().allMatch(c -> c >= ' ' && c <= '~' && c != '=')) {
            return text;
        }
        Matcher forced = FORCED_TEXT.matcher(text);
        return forced.matches()
                ? tidy(forced.group(1))
                : Unicode.normalized(BREAKS.matcher(text).replaceAll(" "), Normalizer.Form.NFC);
    }

    private static boolean isPadding(char c) {
        return Character.isSpaceChar(c) || Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
    }
}
