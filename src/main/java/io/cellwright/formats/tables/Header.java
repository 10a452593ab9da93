package io.cellwright.formats.tables;

import io.cellwright.formats.sheets.Cell;
import io.cellwright.formats.sheets.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which heading of a row stands for which column of a table. */
final class Header {

    /** Two headings that name one column equally well. */
    record Clash(Column column, Heading first, Heading second) {}

    private final TableKind kind;
    private final List<Heading> others;
    private final Map<Column, Heading> columns = new EnumMap<>(Column.class);
    private final List<Series> series = new ArrayList<>();
    private final List<Clash> clashes = new ArrayList<>();

    /** The first row of data, if given, tells an operation's number from its name. */
    Header(TableKind kind, List<Heading> headings, @Nullable Row sample) {
        this.kind = kind;
        this.others = new ArrayList<>(kind == TableKind.MACHINES ? settleMin(headings) : headings);
        kind.columns().forEach(column -> bind(column, sample));
        if (!columns.containsKey(Column.PERIOD) && (kind == TableKind.SETTINGS || columns.containsKey(key()))) {
            for (Heading heading : List.copyOf(others)) {
                Series one = Series.of(heading, kind);
                if (one != null) {
                    series.add(one);
                    others.remove(heading);
                }
            }
        }
    }

    Column key() {
        return kind.required().get(0);
    }

    Map<Column, Heading> columns() {
        return columns;
    }

    /** The headings that may be for one period each. Only the periods can tell. */
    List<Series> series() {
        return series;
    }

    List<Heading> others() {
        return others;
    }

    List<Clash> clashes() {
        return clashes;
    }

    /** How much of the table's header this is. */
    int score() {
        long periods = series.stream()
                .filter(one -> one.column() != Column.QUANTITY || PeriodLabel.looksLikeOne(one.period()))
                .count();
        return 2 * columns.size() + (columns.containsKey(key()) ? 1 + 2 * (int) periods : 0) - 3 * clashes.size();
    }

    boolean isComplete() {
        boolean hasPeriods = columns.containsKey(Column.PERIOD)
                || series.stream().anyMatch(one -> PeriodLabel.looksLikeOne(one.period()));
        return columns.keySet().containsAll(kind.required()) && (kind != TableKind.DEMAND || hasPeriods);
    }

    private void bind(Column column, @Nullable Row sample) {
        List<Heading> candidates = others.stream()
                .filter(heading -> column.rank(heading) >= 0)
                .sorted(Comparator.comparingInt(column::rank))
                .toList();
        if (column == Column.OPERATION && sample != null) {
            List<Heading> numbered = candidates.stream()
                    .filter(heading -> isNumbered(sample.at(heading.column())))
                    .toList();
            candidates = numbered.isEmpty() ? candidates : numbered;
        }
        if (candidates.isEmpty()) {
            return;
        }
        Heading best = candidates.get(0);
        columns.put(column, best);
        others.remove(best);
        if (candidates.size() > 1
                && column.rank(candidates.get(1)) == column.rank(best)
                && column != Column.OPERATION_NAME) {
            clashes.add(new Clash(column, best, candidates.get(1)));
        }
    }

    private static boolean isNumbered(@Nullable Cell cell) {
        return cell != null && cell.text().matches("(?i)(op\\w*|step)?[ .#-]*\\d[\\d.,]*");
    }

    private static List<Heading> settleMin(List<Heading> headings) {
        List<Heading> maxima = headings.stream()
                .filter(heading -> heading.words().contains("max") && Column.CAPACITY_HIGH.rank(heading) >= 0)
                .toList();
        return headings.stream()
                .map(heading -> meansMinimum(heading, maxima) ? heading.withMinimum() : heading)
                .toList();
    }

    /** "min" is the minimum where it leads, has a unit beside it or answers a "max"; or else it is minutes. */
    private static boolean meansMinimum(Heading heading, List<Heading> maxima) {
        List<String> words = heading.words();
        if (!words.contains("min")
                || words.stream().anyMatch(word -> word.matches("low|likely|high|max\\w*|minimum"))) {
            return false;
        }
        return words.indexOf("min") == 0
                || words.stream().filter(word -> Unit.named(word) != null).count() > 1
                || maxima.stream().anyMatch(max -> isBracketed(max, "max") == isBracketed(heading, "min"));
    }

    private static boolean isBracketed(Heading heading, String word) {
        return heading.text().matches("(?i).*[(\\[]" + word + ".*");
    }
}
