package io.cellwright.formats.tables;

import io.cellwright.formats.Quoted;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.sheets.Row;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the machine or part that another table names, where letter case and spacing may differ. */
final class References {

    private final String kind;
    private final Values values;
    private final Notes notes;
    private final Map<String, Integer> rowById = new LinkedHashMap<>();
    private final Map<String, List<String>> byLooseId = new HashMap<>();

    References(@Nullable Table table, Column column, Values values, Notes notes) {
        this.kind = column.label().toLowerCase(Locale.ROOT);
        this.values = values;
        this.notes = notes;
        if (table != null) {
            for (Row row : table.rows()) {
                String id = table.slot(row, column).text();
                if (!id.isEmpty() && rowById.putIfAbsent(id, row.number()) == null) {
                    byLooseId
                            .computeIfAbsent(loose(id), key -> new ArrayList<>())
                            .add(id);
                }
            }
        }
    }

    static String loose(String id) {
        return Normalizer.normalize(id, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll(" +", " ");
    }

    /** The id as its own table spells it. Null after a fault, here or in that table. */
    @Nullable
    String resolve(Slot slot) {
        if (!slot.isFilled()) {
            values.reportEmpty(slot);
            return null;
        }
        String given = slot.text();
        if (values.isBroken(slot) || rowById.isEmpty()) {
            return null;
        }
        List<String> matches =
                rowById.containsKey(given) ? List.of(given) : byLooseId.getOrDefault(loose(given), List.of());
        if (matches.size() == 1) {
            return matches.get(0);
        }
        notes.fault(slot.place(), "unknown " + kind + " " + Quoted.of(given) + notes.hint(given, rowById.keySet()));
        return null;
    }

    /** Where a resolved id stands in its own table. */
    int position(String id) {
        return rowById.getOrDefault(id, 0);
    }

    Node node(Slot slot) {
        String id = resolve(slot);
        return id == null ? Node.Nothing.REPORTED : slot.holding(new Node.Text(id));
    }
}
