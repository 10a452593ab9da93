package io.cellwright.formats;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Collects the faults of one input. Past the cap they are only counted, and a hopeless input is not read to its end. */
public final class Faults {

    private static final int MOST_SUGGESTIONS = 100;
    private static final int MOST_UNLISTED = 20_000;
    private static final Comparator<Fault> BY_SHEET_AND_ROW = Comparator.comparing(
                    (Fault fault) -> Objects.requireNonNullElse(fault.sheet(), ""))
            .thenComparing(fault -> Objects.requireNonNullElse(fault.row(), 0));

    private final int cap;
    private final Map<Fault, Fault> listed = new LinkedHashMap<>();
    private int unlisted;
    private int suggestions;

    public Faults(InputLimits limits) {
        this.cap = limits.maxFaults();
    }

    /** One cell of a table may feed several pointers, such as one price for all periods. Its fault counts once. */
    public void add(Fault fault) {
        Fault key = fault.sheet() == null
                ? fault
                : new Fault("", fault.detail(), fault.sheet(), fault.row(), fault.column(), fault.cell());
        if (listed.size() < cap) {
            listed.putIfAbsent(key, fault);
        } else if (!listed.containsKey(key) && ++unlisted >= MOST_UNLISTED) {
            throwIfAny();
        }
    }

    /** {@link NearMiss#hint}, for the first faults only: each hint is a search through all the known names. */
    public String hint(String given, Collection<String> known) {
        return suggestions++ < MOST_SUGGESTIONS ? NearMiss.hint(given, known) : "";
    }

    public void throwIfAny() {
        if (!listed.isEmpty()) {
            List<Fault> faults =
                    listed.values().stream().sorted(BY_SHEET_AND_ROW).toList();
            throw new InvalidInputException(InvalidInputException.Kind.INVALID, faults, unlisted);
        }
    }
}
