package io.cellwright.formats.periods;

import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.mapping.Column;
import io.cellwright.formats.mapping.Subject;
import io.cellwright.formats.tables.Reading;
import io.cellwright.formats.values.Dates;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads dates, having settled for all of them at once whether the day or the month comes first. */
public final class DateOrder {

    private static final String REMEDY = "a row \"Date order\" with \"DMY\" or \"MDY\" in Settings";

    private final boolean dayFirst;

    /** Takes every text that may be a date, with the first place where it stands. */
    public DateOrder(Map<String, Place> texts, Reading reading) {
        Boolean declared = reading.settings()
                .choice(
                        Column.DATE_ORDER,
                        "DMY or MDY",
                        order -> order.matches("d[^m]*m[^y]*y.*|day first")
                                ? Boolean.TRUE
                                : order.matches("m[^d]*d[^y]*y.*|month first") ? Boolean.FALSE : null);
        String answered = reading.interview().word(Subject.DATE_ORDER);
        if (answered != null) {
            reading.interview()
                    .offerWord(
                            Subject.DATE_ORDER, "In a date such as 01/02/2027, does the day or the month come first?");
            this.dayFirst = answered.equals("DMY");
        } else {
            this.dayFirst = declared == null ? settle(texts, reading) : declared;
        }
        texts.forEach((text, place) -> {
            if (Dates.isDisguised(text) && read(text) != null) {
                reading.notes()
                        .mention(place, "date", "the period " + Quoted.of(text) + " is read as the date " + read(text));
            }
        });
    }

    public @Nullable LocalDate read(String text) {
        return Dates.read(text, dayFirst);
    }

    private static boolean settle(Map<String, Place> texts, Reading reading) {
        List<String> open = texts.keySet().stream()
                .filter(text -> !Objects.equals(Dates.read(text, true), Dates.read(text, false)))
                .toList();
        boolean asDayFirst = open.stream().allMatch(text -> Dates.read(text, true) != null);
        boolean asMonthFirst = open.stream().allMatch(text -> Dates.read(text, false) != null);
        // Nobody writes the month first with points.
        if (asDayFirst != asMonthFirst || open.stream().allMatch(text -> text.matches("\\d+\\..*"))) {
            return asDayFirst;
        }
        String first = open.get(0);
        Place place = Objects.requireNonNull(texts.get(first));
        for (boolean order : new boolean[] {true, false}) {
            if (open.stream()
                    .map(text -> Dates.read(text, order))
                    .allMatch(date -> date != null && date.getDayOfMonth() == 1)) {
                String detail = "%s is read as %s, since every period then starts a month; if that is wrong, add %s"
                        .formatted(Quoted.of(first), Dates.read(first, order), REMEDY);
                reading.notes().mention(place, "date order", detail);
                return order;
            }
        }
        String text = "The date %s is ambiguous: does the day or the month come first? It can also be set by %s."
                .formatted(Quoted.of(first), REMEDY);
        return reading.interview()
                .choose(Subject.DATE_ORDER, place, text, range(open, true) <= range(open, false) ? "DMY" : "MDY")
                .equals("DMY");
    }

    /** The wrong order scatters dates over the year. */
    private static long range(List<String> texts, boolean dayFirst) {
        long[] days = texts.stream()
                .map(text -> Dates.read(text, dayFirst))
                .filter(Objects::nonNull)
                .mapToLong(LocalDate::toEpochDay)
                .sorted()
                .toArray();
        return days.length == 0 ? Long.MAX_VALUE : days[days.length - 1] - days[0];
    }
}
