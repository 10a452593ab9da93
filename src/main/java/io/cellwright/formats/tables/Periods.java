package io.cellwright.formats.tables;

import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.json.Node;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The planning periods, and which of them a cell or a header means. */
final class Periods {

    private final Notes notes;
    private final Dates dates;
    private final List<String> labels = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();
    private final Map<String, Integer> byText = new HashMap<>();
    private final Map<String, Integer> byKey = new HashMap<>();

    Periods(PeriodMentions mentions, Settings settings, int most, Notes notes) {
        this.notes = notes;
        this.dates = new Dates(mentions.all(), settings, notes);
        if (!mentions.listed().isEmpty()) {
            boolean months =
                    areMonths(mentions.listed().stream().map(Slot::text).toList());
            mentions.listed()
                    .forEach(slot -> add(
                            slot.text(), slot.isAsTyped() ? slot.text() : label(slot.text(), months), slot.place()));
            return;
        }
        Map<String, String> firstSpelling = new LinkedHashMap<>();
        mentions.inDemand().keySet().forEach(text -> firstSpelling.putIfAbsent(key(text), text));
        List<String> texts = List.copyOf(firstSpelling.values());
        if (!texts.isEmpty() && texts.size() <= most) {
            Place sheet =
                    Place.of(mentions.inDemand().values().iterator().next().sheet());
            texts = PeriodOrder.of(texts, this::date, mentions.inColumns(), sheet, notes);
        }
        boolean months = areMonths(texts);
        texts.forEach(text -> add(
                text,
                label(text, months),
                Objects.requireNonNull(mentions.inDemand().get(text))));
    }

    int count() {
        return labels.size();
    }

    String label(int period) {
        return labels.get(period);
    }

    /** With no periods at all, the demand table has a fault already. */
    Node node() {
        return nodes.isEmpty()
                ? Node.Nothing.REPORTED
                : new Node.Located(
                        new Node.Items(nodes),
                        Place.of(((Node.Located) nodes.get(0)).place().sheet()));
    }

    /** The period's position, or −1. */
    int find(String text) {
        return byText.computeIfAbsent(text, other -> byKey.getOrDefault(key(other), -1));
    }

    /** The period's position, or −1 after a fault. */
    int resolve(String text, Place place) {
        int period = find(text);
        if (period < 0 && !labels.isEmpty()) {
            notes.fault(
                    place,
                    text.isEmpty()
                            ? "is empty, but a value is required"
                            : "unknown period " + Quoted.of(text) + notes.hint(text, labels));
        }
        return period;
    }

    /** The position of a column's period, or −1. A header that looks like no period is just one more column. */
    int resolve(Series series, Place place, Consumer<Heading> ignore) {
        if (find(series.period()) < 0 && !PeriodLabel.looksLikeOne(series.period())) {
            ignore.accept(series.heading());
            return -1;
        }
        return resolve(series.period(), place);
    }

    private void add(String text, String label, Place place) {
        byText.putIfAbsent(text, labels.size());
        byKey.putIfAbsent(key(text), labels.size());
        labels.add(label);
        nodes.add(new Node.Located(new Node.Text(label), place));
    }

    private boolean areMonths(List<String> texts) {
        return texts.stream().map(dates::read).allMatch(date -> date == null || date.getDayOfMonth() == 1);
    }

    private String label(String text, boolean months) {
        LocalDate date = dates.read(text);
        return date == null ? text : months ? YearMonth.from(date).toString() : date.toString();
    }

    /** The same for all spellings of one period: 2027-01, Jan 2027 and the date 1 January 2027. */
    private String key(String text) {
        LocalDate date = date(text);
        Object meaning = date != null ? date : PeriodLabel.parse(text);
        return meaning == null ? References.loose(text) : meaning.toString();
    }

    private @Nullable LocalDate date(String text) {
        LocalDate date = dates.read(text);
        PeriodLabel label = date == null ? PeriodLabel.parse(text) : null;
        return label != null && label.isMonthOfYear() ? LocalDate.of(label.year(), label.number(), 1) : date;
    }
}
