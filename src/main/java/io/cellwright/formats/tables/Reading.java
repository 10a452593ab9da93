package io.cellwright.formats.tables;

import io.cellwright.formats.mapping.Column;
import org.jspecify.annotations.Nullable;

/**
 * What every step of an import is given: the tables, the means to read a cell, and where to put its questions and
 * findings. No step learns from it what an earlier one has made.
 */
public record Reading(
        TableSet tables, SettingsTable settings, Values values, Times times, Interview interview, Notes notes) {

    public static Reading of(TableSet tables, Interview interview, Notes notes) {
        SettingsTable settings = new SettingsTable(tables.settings(), notes);
        Values values = new Values(new DecimalMarks(settings, tables.all(), interview, notes), notes);
        return new Reading(tables, settings, values, new Times(settings, values, interview, notes), interview, notes);
    }

    /** Reports name a part only in its first row. Gives the row that names this one's. */
    public TableRow namingPart(TableRow row, @Nullable TableRow above, Column part) {
        if (above == null || !row.text(part).isEmpty() || above.text(part).isEmpty()) {
            return row;
        }
        notes.mention(
                row.slot(part).place(), "part above", "a row without a part is read as belonging to the part above it");
        return above;
    }
}
