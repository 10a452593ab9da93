package io.cellwright.formats;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An input that is refused, with every fault that was found in it. */
public final class InvalidInputException extends RuntimeException {

    private static final long serialVersionUID = 1;

    /** Why the input is refused. */
    public enum Kind {
        /** It cannot be read as the format at all. */
        MALFORMED,
        /** It can be read, but what it says is wrong. */
        INVALID,
        /** It is larger than the limits allow. */
        TOO_LARGE
    }

    private final Kind kind;
    private final transient List<Fault> faults;
    private final int unlisted;

    public InvalidInputException(List<Fault> faults) {
        this(Kind.INVALID, faults, 0);
    }

    InvalidInputException(Kind kind, List<Fault> faults, int unlisted) {
        super(summary(faults, unlisted));
        this.kind = kind;
        this.faults = List.copyOf(faults);
        this.unlisted = unlisted;
    }

    public static InvalidInputException of(Kind kind, Fault fault) {
        return new InvalidInputException(kind, List.of(fault), 0);
    }

    public static InvalidInputException malformed(@Nullable Place place, String detail) {
        return of(Kind.MALFORMED, Fault.at("", place, detail));
    }

    public static InvalidInputException tooLarge(@Nullable Place place, String detail) {
        return of(Kind.TOO_LARGE, Fault.at("", place, detail));
    }

    public Kind kind() {
        return kind;
    }

    public List<Fault> faults() {
        return faults;
    }

    /** How many more faults were found than {@link InputLimits#maxFaults} lets us list. */
    public int unlisted() {
        return unlisted;
    }

    private static String summary(List<Fault> faults, int unlisted) {
        if (faults.size() == 1 && unlisted == 0) {
            return faults.get(0).describe();
        }
        return unlisted == 0
                ? "The input has %d faults.".formatted(faults.size())
                : "The input has at least %d faults; %d are listed.".formatted(faults.size() + unlisted, faults.size());
    }
}
