package io.cellwright.formats.workbook;

/** How a column's cells are shown. The stored value always keeps all its digits. */
enum Style {
    TEXT("@", 26),
    SENTENCE("@", 100),
    GENERAL("General", 0),
    WHOLE("#,##0", 0),
    AMOUNT("#,##0.00", 16),
    PERCENT("0.0%", 0),
    FINE_PERCENT("0.000%", 0);

    private final String format;
    private final int width;

    Style(String format, int width) {
        this.format = format;
        this.width = width;
    }

    String format() {
        return format;
    }

    /** In characters, with room for the header and its filter button. */
    int width(String header) {
        return Math.max(Math.max(width, 10), header.length() + 5);
    }
}
