package io.cellwright.formats.periods;

import io.cellwright.formats.mapping.Keyword;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lengths of the calendar, from the shortest. */
public enum PeriodLength implements Keyword {
    DAY(0),
    WEEK(0),
    MONTH(1),
    QUARTER(3),
    HALF_YEAR(6),
    YEAR(12);

    private final int months;

    PeriodLength(int months) {
        this.months = months;
    }

    /** With 52 in a year, so that three months make a quarter of 13. */
    public double weeks() {
        return months > 0 ? months * 52 / 12.0 : this == WEEK ? 1 : 1 / 7.0;
    }

    /** The length that dates so many days apart mark, or null. */
    static @Nullable PeriodLength ofStep(long days) {
        return Stream.of(values())
                .filter(length -> Math.abs(days - 7 * length.weeks()) <= (length.months > 0 ? 3 : 0.1))
                .findFirst()
                .orElse(null);
    }

    /** The period of this length that holds the date. A week starts on Monday. */
    CalendarSpan around(LocalDate date) {
        if (months == 0) {
            LocalDate start = this == WEEK ? date.with(DayOfWeek.MONDAY) : date;
            return new CalendarSpan(start, start.plusDays(this == WEEK ? 7 : 1), this);
        }
        LocalDate start = LocalDate.of(date.getYear(), (date.getMonthValue() - 1) / months * months + 1, 1);
        return new CalendarSpan(start, start.plusMonths(months), this);
    }

    /** How many periods of this length there are from the one that holds the first date to the one that holds the last. */
    long count(LocalDate first, LocalDate last) {
        LocalDate from = around(first).start();
        return 1
                + (months > 0
                        ? ChronoUnit.MONTHS.between(from, last) / months
                        : ChronoUnit.DAYS.between(from, last) / (this == WEEK ? 7 : 1));
    }

    String label(LocalDate start) {
        return switch (this) {
            case DAY -> start.toString();
            case WEEK ->
                String.format(
                        Locale.ROOT,
                        "%d-W%02d",
                        start.get(IsoFields.WEEK_BASED_YEAR),
                        start.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case MONTH -> YearMonth.from(start).toString();
            case QUARTER -> start.getYear() + "-Q" + start.get(IsoFields.QUARTER_OF_YEAR);
            case HALF_YEAR -> start.getYear() + "-H" + (start.getMonthValue() + 5) / 6;
            case YEAR -> String.valueOf(start.getYear());
        };
    }
}
