package io.cellwright.formats.floor;

import io.cellwright.formats.Quoted;
import io.cellwright.formats.draft.Members;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.mapping.Column;
import io.cellwright.formats.mapping.TableKind;
import io.cellwright.formats.periods.Periods;
import io.cellwright.formats.tables.Names;
import io.cellwright.formats.tables.PeriodHeading;
import io.cellwright.formats.tables.Reading;
import io.cellwright.formats.tables.SettingsTable;
import io.cellwright.formats.tables.Slot;
import io.cellwright.formats.tables.TableRow;
import io.cellwright.formats.values.Heading;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the pairs that are kept apart, and the budgets. */
public final class FloorRuleRows {

    private final Reading reading;
    private final Names names;

    public FloorRuleRows(Reading reading, Names names) {
        this.reading = reading;
        this.names = names;
    }

    public Node keepApart() {
        return new Node.Items(reading.tables().rows(TableKind.KEEP_APART).stream()
                .filter(row -> !namesFilteredOut(row))
                .map(this::pair)
                .toList());
    }

    /** A period's budget comes from Periods, a setting for that period, or the one for all. */
    public Node budget(Periods periods) {
        SettingsTable settings = reading.settings();
        Map<Integer, Slot> byPeriod = new HashMap<>();
        for (PeriodHeading series : settings.series()) {
            Slot slot = settings.slot(Column.PURCHASE_BUDGET, series.heading());
            int period = periods.resolve(series, slot.place(), settings::ignore);
            if (period >= 0 && byPeriod.put(period, slot) != null) {
                reading.notes().fault(slot.place(), "this period's budget is given twice");
            }
        }
        for (TableRow row : reading.tables().rows(TableKind.PERIODS)) {
            if (row.has(Column.PURCHASE_BUDGET)) {
                byPeriod.merge(
                        periods.find(row.text(Column.PERIOD)),
                        row.slot(Column.PURCHASE_BUDGET),
                        (setting, listed) -> listed.or(setting));
            }
        }
        Slot forAll = settings.slot(Column.PURCHASE_BUDGET);
        return Members.byPeriod(
                periods.count(),
                period -> {
                    Slot slot = byPeriod.getOrDefault(period, forAll).or(forAll);
                    return slot.heading() != null ? slot : slot.lacking(periods.label(period));
                },
                reading.values());
    }

    private boolean namesFilteredOut(TableRow row) {
        return Stream.of(Column.MACHINE, Column.OTHER_MACHINE).map(row::text).anyMatch(names.machines()::isFilteredOut);
    }

    private Node pair(TableRow row) {
        Slot rule = row.slot(Column.RULE);
        if (rule.isFilled() && !Heading.phrase(rule.text()).matches("(keep)?apart|separate")) {
            return reading.notes()
                    .fault(
                            rule.place(),
                            "the only rule here is \"keep apart\", not %s; cell sizes and budgets go in Settings, and pins in Layout"
                                    .formatted(Quoted.of(rule.text())));
        }
        Slot other = row.slot(Column.OTHER_MACHINE);
        return other.holding(new Node.Items(List.of(
                names.machines().node(row.slot(Column.MACHINE)),
                names.machines().node(other))));
    }
}
