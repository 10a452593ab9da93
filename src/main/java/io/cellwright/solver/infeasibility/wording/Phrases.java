package io.cellwright.solver.infeasibility.wording;

import io.cellwright.model.Sites;
import io.cellwright.solver.problem.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Numbers and lists inside sentences. */
public final class Phrases {
    private static final int MOST_NAMED = 12;

    private Phrases() {}

    /** With at most two decimals, or three significant digits below 1. */
    public static String number(double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal shown = (value < 1 ? exact.round(new MathContext(3)) : exact.setScale(2, RoundingMode.HALF_UP))
                .stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, shown.scale()) + "f", shown);
    }

    /** "1 machine", "3 machines". */
    public static String counted(double count, String noun) {
        return number(count) + " " + noun + (number(count).equals("1") ? "" : "s");
    }

    /** "A, B and C". A long list ends with the number of those left out. */
    public static String joined(List<String> items, String conjunction) {
        return joined(items, conjunction, MOST_NAMED);
    }

    public static String joined(List<String> items, String conjunction, int mostNamed) {
        int named = Math.min(items.size() - 1, mostNamed);
        String last = named < items.size() - 1 ? (items.size() - named) + " more" : items.get(named);
        return named == 0 ? last : String.join(", ", items.subList(0, named)) + " " + conjunction + " " + last;
    }

    public static boolean namesAll(List<?> items) {
        return items.size() <= MOST_NAMED + 1;
    }

    public static String machines(Problem problem, List<Integer> types, String conjunction) {
        return joined(types.stream().map(problem::machineId).toList(), conjunction);
    }

    /** "2 × A and 1 × B", from a count for each type. */
    public static String fleet(Problem problem, IntUnaryOperator count) {
        List<String> present = IntStream.range(0, problem.types())
                .filter(m -> count.applyAsInt(m) > 0)
                .mapToObj(m -> count.applyAsInt(m) + " × " + problem.machineId(m))
                .toList();
        return joined(present, "and");
    }

    /** "cell 2", or "cell 2 (North bay)". */
    public static String cell(Problem problem, int c) {
        String name = Sites.of(problem.instance()).site(c + 1).name();
        return "cell " + (c + 1) + (name == null ? "" : " (" + name + ")");
    }

    public static String cells(Problem problem, List<Integer> cells) {
        return cells.size() == problem.cells()
                        && (cells.size() > 1 || problem.instance().sites().isEmpty())
                ? cells(problem)
                : joined(cells.stream().map(c -> cell(problem, c)).toList(), "and");
    }

    public static String cells(Problem problem) {
        if (problem.instance().sites().isEmpty()) {
            return counted(problem.cells(), "cell") + " with maxCellSize "
                    + problem.instance().maxCellSize();
        }
        return "the " + counted(problem.cells(), "cell");
    }

    public static String period(Problem problem, int t) {
        return problem.instance().periods().get(t);
    }
}
