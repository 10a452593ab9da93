package io.cellwright.formats.tables;

import io.cellwright.formats.Fault;
import io.cellwright.formats.Faults;
import io.cellwright.formats.Place;
import io.cellwright.formats.Warning;
import io.cellwright.formats.json.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The faults and warnings that reading the tables brings up. */
final class Notes {

    private static final int MOST_WARNINGS = 5_000;

    private record Topic(String sheet, String subject) {}

    private final Faults faults;
    private final List<Warning> warnings = new ArrayList<>();
    private final Set<Topic> mentioned = new HashSet<>();

    Notes(Faults faults) {
        this.faults = faults;
    }

    /** Returns what stands in the tree for a value whose fault is known. */
    Node fault(Place place, String detail) {
        faults.add(Fault.at("", place, detail));
        return Node.Nothing.REPORTED;
    }

    /** Records a fault that many rows share, for the first of them in the sheet. */
    Node faultOnce(Place place, String subject, String detail) {
        return mentioned.add(new Topic(place.sheet(), subject)) ? fault(place, detail) : Node.Nothing.REPORTED;
    }

    String hint(String given, Collection<String> known) {
        return faults.hint(given, known);
    }

    void warn(Warning.Code code, String sheet, String detail) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(new Warning(code, "", detail, sheet));
        }
    }

    /** Says how something was read that could be meant otherwise, once for each subject and sheet. */
    void assume(Place place, String subject, String detail) {
        if (mentioned.add(new Topic(place.sheet(), subject))) {
            String cell = place.cell();
            warn(Warning.Code.ASSUMED, place.sheet(), cell == null ? detail : "cell " + cell + ": " + detail);
        }
    }

    List<Warning> warnings() {
        return warnings;
    }
}
