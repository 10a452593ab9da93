package io.cellwright.formats.tables;

import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the dates that spreadsheets make of periods. Whether day or month comes first is settled for all at once. */
final class Dates {

    private static final String TIME = "(?:[T ]\\d{1,2}:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[AP]M|Z)?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)" + TIME);
    private static final Pattern COMPACT = Pattern.compile("(20\\d\\d)([01]\\d)([0-3]\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)" + TIME);
    private static final Pattern DAY_AND_NAME = Pattern.compile("(\\d\\d?)[-. ]+(\\p{L}+)[-., ]+(\\d{4}|\\d\\d)");
    private static final Pattern NAME_AND_DAY = Pattern.compile("(\\p{L}+)\\.? (\\d\\d?),? (\\d{4})");

    /** What Excel shows, and saves as CSV, after somebody has typed 2027-01. */
    private static final Pattern NAME_AND_YEAR = Pattern.compile("(\\p{L}+)\\.?[- ](\\d\\d)");

    /** Days since 1900, from 1982 to 2091. */
    private static final Pattern SERIAL = Pattern.compile("[3-6]\\d{4}");

    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final String REMEDY = "a row \"Date order\" with \"DMY\" or \"MDY\" in Settings";

    private final boolean dayFirst;

    /** Takes every text that names a period, with the first place where it does. */
    Dates(Map<String, Place> texts, Settings settings, Notes notes) {
        Boolean declared = settings.choice(
                Column.DATE_ORDER,
                "DMY or MDY",
                order -> order.matches("d.*m.*y.*|day first")
                        ? Boolean.TRUE
                        : order.matches("m.*d.*y.*|month first") ? Boolean.FALSE : null);
        this.dayFirst = declared == null ? settleOrder(texts, notes) : declared;
        texts.forEach((text, place) -> {
            LocalDate date = read(text);
            if (date != null
                    && (SERIAL.matcher(text).matches()
                            || NAME_AND_YEAR.matcher(text).matches())) {
                notes.assume(place, "date", "the period " + Quoted.of(text) + " is read as the date " + date);
            }
        });
    }

    static boolean isDate(String text) {
        return read(text, true) != null || read(text, false) != null;
    }

    @Nullable
    LocalDate read(String text) {
        return read(text, dayFirst);
    }

    private static boolean settleOrder(Map<String, Place> texts, Notes notes) {
        List<String> open = texts.keySet().stream()
                .filter(text -> !Objects.equals(read(text, true), read(text, false)))
                .toList();
        boolean asDayFirst = open.stream().allMatch(text -> read(text, true) != null);
        boolean asMonthFirst = open.stream().allMatch(text -> read(text, false) != null);
        // Nobody writes the month first with points.
        if (asDayFirst != asMonthFirst || open.stream().allMatch(text -> text.matches("\\d+\\..*"))) {
            return asDayFirst;
        }
        String first = open.get(0);
        Place place = Objects.requireNonNull(texts.get(first));
        for (boolean order : new boolean[] {true, false}) {
            if (open.stream()
                    .map(text -> read(text, order))
                    .allMatch(date -> date != null && date.getDayOfMonth() == 1)) {
                notes.assume(
                        place,
                        "date order",
                        "%s is read as %s, since every period then starts a month; if that is wrong, add %s"
                                .formatted(Quoted.of(first), read(first, order), REMEDY));
                return order;
            }
        }
        notes.fault(
                place,
                "the date %s is ambiguous: the day or the month may come first. To settle it, add %s"
                        .formatted(Quoted.of(first), REMEDY));
        return true;
    }

    private static @Nullable LocalDate read(String text, boolean dayFirst) {
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches() || date.usePattern(COMPACT).matches()) {
            return date(date.group(1), Integer.parseInt(date.group(2)), date.group(3));
        }
        if (date.usePattern(YEAR_LAST).matches()) {
            return date(date.group(4), Integer.parseInt(date.group(dayFirst ? 3 : 1)), date.group(dayFirst ? 1 : 3));
        }
        if (date.usePattern(DAY_AND_NAME).matches()) {
            return date(date.group(3), PeriodLabel.month(date.group(2)), date.group(1));
        }
        if (date.usePattern(NAME_AND_DAY).matches()) {
            return date(date.group(3), PeriodLabel.month(date.group(1)), date.group(2));
        }
        if (date.usePattern(NAME_AND_YEAR).matches()) {
            return date(date.group(2), PeriodLabel.month(date.group(1)), "1");
        }
        return SERIAL.matcher(text).matches() ? DAY_ZERO.plusDays(Integer.parseInt(text)) : null;
    }

    private static @Nullable LocalDate date(String year, int month, String day) {
        try {
            return LocalDate.of(
                    Integer.parseInt(year.length() == 2 ? "20" + year : year), month, Integer.parseInt(day));
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }
}
