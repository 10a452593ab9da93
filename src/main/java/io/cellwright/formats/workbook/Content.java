package io.cellwright.formats.workbook;

import org.jspecify.annotations.Nullable;

/** What one cell gets: text, a number, or with neither, nothing. */
record Content(@Nullable String text, @Nullable Number number, Style style) {

    static Content of(@Nullable String text) {
        return new Content(text, null, Style.TEXT);
    }

    static Content of(@Nullable Number number, Style style) {
        return new Content(null, number, style);
    }
}
