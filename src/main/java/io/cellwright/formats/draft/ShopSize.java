package io.cellwright.formats.draft;

import io.cellwright.formats.InputLimits;
import io.cellwright.formats.InvalidInputException;
import io.cellwright.formats.Place;
import io.cellwright.formats.Room;
import io.cellwright.formats.mapping.TableKind;
import io.cellwright.formats.tables.Notes;
import io.cellwright.formats.tables.Reading;
import io.cellwright.formats.tables.TableSet;
import java.util.List;

/**
 * Holds a shop to the limits before it is built. A few rows can stand for very much: a routing for all the parts that
 * share it, a group for all its machines, and one figure for all periods.
 */
public final class ShopSize {

    /** The fewest values of JSON that each takes. */
    private static final int PER_OPTION = 3;

    private static final int PER_STEP = 2;
    private static final int PER_DEMAND = 3;

    /** Generous estimates of the heap that each takes until the shop is built. */
    private static final int HEAP_PER_OPTION = 150;

    private static final int HEAP_PER_VALUE = 130;
    private static final int HEAP_PER_VOLUME = 30;

    private final InputLimits limits;
    private final Room room;
    private long options;

    public ShopSize(InputLimits limits, Room room) {
        this.limits = limits;
        this.room = room;
    }

    /** Counts the machine options that a row is about to give to its parts. */
    public void addOptions(long count, Place place) {
        options += count;
        if (options * PER_OPTION > limits.maxValues()) {
            throw InvalidInputException.tooLarge(
                    place,
                    "with this row the parts' routes have more than the limit of %d machine options; a routing counts for each part that shares it, and a group for each of its machines"
                            .formatted(limits.maxValues() / PER_OPTION));
        }
        room.take(count * HEAP_PER_OPTION);
    }

    /**
     * Whether the shop may be built. Too many of one thing is a fault, which a change of the mapping may mend.
     *
     * @param routes one for each part of the shop
     * @param items all that the tables name as parts, made or not
     */
    public boolean admits(List<List<DraftStep>> routes, int machines, int periods, int items, Reading reading) {
        TableSet tables = reading.tables();
        Notes notes = reading.notes();
        boolean within = isWithin(
                periods,
                limits.maxPeriods(),
                "periods",
                tables.place(tables.has(TableKind.PERIODS) ? TableKind.PERIODS : TableKind.DEMAND),
                notes);
        within &= isWithin(machines, limits.maxMachines(), "machine types", tables.place(TableKind.MACHINES), notes);
        within &= isWithin(routes.size(), limits.maxParts(), "parts", tables.place(TableKind.PARTS), notes);
        within &= isWithin(
                tables.rows(TableKind.SITES).size(), limits.maxCells(), "sites", tables.place(TableKind.SITES), notes);
        if (!within) {
            return false;
        }
        long steps = routes.stream().mapToLong(List::size).sum();
        long inSteps = routes.stream()
                .flatMap(List::stream)
                .mapToLong(step -> step.options().size())
                .sum();
        long values =
                PER_OPTION * inSteps + PER_STEP * steps + ((long) PER_DEMAND * routes.size() + machines) * periods;
        check(
                values,
                limits.maxValues(),
                "%d parts with %d machine options, in %d periods, take more than the limit of %d values"
                        .formatted(routes.size(), inSteps, periods, limits.maxValues()));
        check(
                inSteps * periods,
                limits.maxRoutingChoices(),
                "%d machine options × %d periods is more than the limit of %d"
                        .formatted(inSteps, periods, limits.maxRoutingChoices()));
        // Bought items and phantoms do not stay in the shop, but their demand is worked out too.
        long wanted = (long) items + tables.rows(TableKind.BILL_OF_MATERIALS).size();
        long volumes = 4L * limits.maxValues();
        check(
                wanted * periods,
                volumes,
                "%d items and rows of bills of materials × %d periods is more than the limit of %d"
                        .formatted(wanted, periods, volumes));
        room.take(values * HEAP_PER_VALUE + wanted * periods * HEAP_PER_VOLUME);
        return true;
    }

    private static boolean isWithin(int count, int limit, String what, Place place, Notes notes) {
        if (count > limit) {
            notes.tableFault(place, "there are %d %s, but the limit is %d".formatted(count, what, limit));
        }
        return count <= limit;
    }

    private static void check(long size, long limit, String detail) {
        if (size > limit) {
            throw InvalidInputException.tooLarge(null, detail);
        }
    }
}
