package io.cellwright.platform.backup;

import java.util.Map;

/**
 * The table of contents of a backup. Beside it, the zip file has one entry a table, in the text format of COPY.
 *
 * @param schemaVersion the last migration that had run
 * @param rows by table
 * @param sequences the last value of each sequence that has been used
 */
public record Manifest(int format, String schemaVersion, Map<String, Long> rows, Map<String, Long> sequences) {

    static final String ENTRY = "cellwright-backup.json";
    static final int FORMAT = 1;

    static String entryOf(String table) {
        return "tables/" + table + ".tsv";
    }
}
