package io.cellwright.formats.floor;

import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.draft.Members;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.mapping.Column;
import io.cellwright.formats.mapping.TableKind;
import io.cellwright.formats.sheets.Cell;
import io.cellwright.formats.tables.Reading;
import io.cellwright.formats.tables.Slot;
import io.cellwright.formats.tables.TableRow;
import io.cellwright.formats.tables.Values;
import io.cellwright.formats.values.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sites: those of their table, and those that other tables bring up. It finds a cell by its number or its name. */
final class SiteRows {

    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
    private static final Pattern NUMBERED = Pattern.compile("(?i)(cell|zelle|c)?[ .#_-]*-?\\d[\\d.,]*");

    /** A larger number that a site has as its name is that name, unless so many sites are listed. */
    private static final int USUAL_CELLS = 100;

    private record Entry(int cell, String name, @Nullable TableRow row, Place place) {}

    private final Reading reading;
    private final int mostCells;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, List<Entry>> byName = new HashMap<>();
    private final Set<Integer> shared = new TreeSet<>();
    private final Map<Integer, Integer> sizes = new HashMap<>();

    SiteRows(Reading reading, int mostCells) {
        this.reading = reading;
        this.mostCells = mostCells;
        List<TableRow> rows = reading.tables().rows(TableKind.SITES);
        for (TableRow row : rows) {
            Slot cell = row.slot(Column.CELL);
            boolean numbered = row.has(Column.CELL) && (row.has(Column.SITE_NAME) || isNumbered(cell));
            Double number = numbered ? reading.values().position(cell) : Double.valueOf(entries.size() + 1.0);
            Entry entry = new Entry(
                    whole(number, cell),
                    numbered || row.has(Column.SITE_NAME) ? row.text(Column.SITE_NAME) : cell.text(),
                    row,
                    row.place());
            add(entry);
            if (Spelling.isYes(row.text(Column.SHARED))) {
                shared.add(entry.cell());
            }
        }
    }

    static boolean isNumbered(Slot cell) {
        return NUMBERED.matcher(cell.text()).matches();
    }

    boolean isListed() {
        return reading.tables().has(TableKind.SITES);
    }

    int last() {
        return entries.stream().mapToInt(Entry::cell).max().orElse(0);
    }

    Set<Integer> shared() {
        return shared;
    }

    /** The largest size, where each of these cells has its own. */
    @Nullable
    Double largestSize(int cells) {
        List<Double> own = entries.stream()
                .map(Entry::row)
                .filter(Objects::nonNull)
                .map(row -> Values.peek(reading.values().number(row.slot(Column.MAX_SIZE)), -1))
                .filter(size -> size >= 0)
                .toList();
        return own.size() < cells || own.isEmpty() ? null : Math.max(1, Collections.max(own));
    }

    void add(int cell, String name, Place place) {
        add(new Entry(cell, name, null, place));
    }

    private void add(Entry entry) {
        entries.add(entry);
        byName.computeIfAbsent(Spelling.loose(entry.name()), first -> new ArrayList<>())
                .add(entry);
    }

    /** Makes a site a shared area, with room for so many machines unless its row says otherwise. */
    void share(int cell, int room) {
        shared.add(cell);
        sizes.merge(cell, room, Integer::sum);
    }

    /** The cell of a name, or null. */
    @Nullable
    Integer named(String name) {
        List<Entry> matches = withName(name);
        return matches.size() == 1 ? matches.get(0).cell() : null;
    }

    /** A plain number is a cell's number, unless only a site's name can be meant. 0 after a fault. */
    int resolve(Slot slot) {
        String text = slot.text();
        Integer named = named(text);
        boolean number = NUMBER.matcher(text).matches()
                && (named == null || Integer.parseInt(text) <= Math.max(last(), USUAL_CELLS));
        if (named != null && !number) {
            return named;
        }
        if (!slot.isFilled() || isNumbered(slot) || reading.values().isBroken(slot)) {
            return whole(reading.values().position(slot), slot);
        }
        List<String> names = entries.stream()
                .map(Entry::name)
                .filter(name -> !name.isEmpty())
                .toList();
        reading.notes()
                .fault(
                        slot.place(),
                        withName(text).isEmpty()
                                ? "unknown site " + Quoted.of(text)
                                        + reading.notes().hint(text, names)
                                : "several sites are named %s; give the cell's number".formatted(Quoted.of(text)));
        return 0;
    }

    /** Reports a cell beyond the last. */
    void checkExists(int cell, int last, Slot slot) {
        if (cell > last) {
            reading.notes()
                    .fault(slot.place(), "there is no cell %d: the cells are numbered 1 to %d".formatted(cell, last));
        }
    }

    /** A list of cells such as "2, 3" or "North bay; Crane bay". */
    Node list(Slot slot) {
        if (!slot.isFilled() || slot.text().matches("(?i)all|any")) {
            return slot.nothing();
        }
        String[] texts = named(slot.text()) != null
                ? new String[] {slot.text()}
                : slot.text().split(slot.text().contains(";") ? ";" : "[,|]|(?<=\\d) +(?=\\d)", 0);
        if (texts.length > mostCells) {
            return reading.notes()
                    .fault(slot.place(), "lists %d cells, but the limit is %d".formatted(texts.length, mostCells));
        }
        return slot.holding(new Node.Items(Stream.of(texts)
                .map(text -> node(resolve(slot.with(Cell.text(0, text))), slot))
                .toList()));
    }

    static Node node(int cell, Slot slot) {
        return cell == 0 ? Node.Nothing.REPORTED : slot.holding(new Node.Whole(cell));
    }

    Node node() {
        return new Node.Located(
                new Node.Items(entries.stream().map(this::site).toList()),
                reading.tables().place(TableKind.SITES));
    }

    private Node site(Entry entry) {
        Values values = reading.values();
        TableRow row = entry.row();
        Members site = new Members()
                .put("cell", entry.cell() == 0 ? Node.Nothing.REPORTED : new Node.Whole(entry.cell()))
                .put("name", entry.name().isEmpty() ? Node.Nothing.ABSENT : new Node.Text(entry.name()));
        Node size = row == null ? Node.Nothing.ABSENT : values.number(row.slot(Column.MAX_SIZE));
        Integer room = sizes.get(entry.cell());
        site.put("maxSize", Members.isAbsent(size) && room != null ? new Node.Whole(room) : size);
        if (row != null) {
            site.put("area", values.number(row.slot(Column.AREA)))
                    .put("x", values.number(row.slot(Column.X)))
                    .put("y", values.number(row.slot(Column.Y)));
        }
        return site.put(
                        "shared",
                        row == null || shared.contains(entry.cell())
                                ? new Node.Flag(shared.contains(entry.cell()))
                                : values.flag(row.slot(Column.SHARED)))
                .at(entry.place());
    }

    private List<Entry> withName(String name) {
        return name.isEmpty() ? List.of() : byName.getOrDefault(Spelling.loose(name), List.of());
    }

    private int whole(@Nullable Double number, Slot slot) {
        if (number != null && (number < 1 || number > 1e9 || number != Math.rint(number))) {
            reading.notes()
                    .fault(
                            slot.place(),
                            "there is no cell %s: the cells are numbered from 1".formatted(Quoted.number(number)));
            return 0;
        }
        return number == null ? 0 : number.intValue();
    }
}
