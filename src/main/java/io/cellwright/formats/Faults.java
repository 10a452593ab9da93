package io.cellwright.formats;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the faults of one input. Past the cap they are only counted. */
public final class Faults {

    private static final int MOST_SUGGESTIONS = 100;

    private final int cap;
    private final Set<Fault> listed = new LinkedHashSet<>();
    private int unlisted;
    private int suggestions;

    public Faults(InputLimits limits) {
        this.cap = limits.maxFaults();
    }

    public void add(Fault fault) {
        if (listed.size() < cap) {
            listed.add(fault);
        } else if (!listed.contains(fault)) {
            unlisted++;
        }
    }

    public void add(Place place, String detail) {
        add(Fault.at("", place, detail));
    }

    /** {@link NearMiss#hint}, for the first faults only: each hint is a search through all the known names. */
    public String hint(String given, Collection<String> known) {
        return suggestions++ < MOST_SUGGESTIONS ? NearMiss.hint(given, known) : "";
    }

    public boolean isEmpty() {
        return listed.isEmpty();
    }

    public void throwIfAny() {
        if (!listed.isEmpty()) {
            throw new InvalidInputException(InvalidInputException.Kind.INVALID, List.copyOf(listed), unlisted);
        }
    }
}
