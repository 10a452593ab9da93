package io.cellwright.formats.sheets;

import io.cellwright.formats.InvalidInputException;
import io.cellwright.formats.Place;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks a workbook into nothing before any parser sees it, since the sizes that a zip file states may be false. */
final class ZipGuard {

    static final int MOST_ENTRIES = 2_000;

    /** The parts that describe the package are held in memory. */
    private static final int MOST_INDEX_BYTES = 4 << 20;

    private ZipGuard() {}

    static void check(ZipFile zip, String file, CellBudget budget) throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        if (entries.size() > MOST_ENTRIES) {
            throw InvalidInputException.tooLarge(
                    Place.of(file), "the workbook has more than " + MOST_ENTRIES + " parts");
        }
        long indexBytes = 0;
        for (ZipArchiveEntry entry : entries) {
            String name = entry.getName().toLowerCase(Locale.ROOT);
            try (InputStream content = zip.getInputStream(entry)) {
                long size = unpack(content, file, budget);
                indexBytes += isIndex(name) ? size : 0;
            }
            if (indexBytes > MOST_INDEX_BYTES) {
                throw InvalidInputException.tooLarge(
                        Place.of(file), "the workbook's index is too large; copy the tables into a new workbook");
            }
        }
    }

    private static boolean isIndex(String name) {
        return name.endsWith(".rels")
                || name.endsWith("workbook.xml")
                || name.contains("content_types")
                || (name.contains("docprops/") && name.endsWith("xml"));
    }

    private static long unpack(InputStream content, String file, CellBudget budget) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
            size += read;
            budget.addUnpacked(read, file);
        }
        return size;
    }
}
