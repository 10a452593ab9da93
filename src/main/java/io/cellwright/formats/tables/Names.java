package io.cellwright.formats.tables;

import io.cellwright.formats.InputLimits;
import io.cellwright.formats.mapping.Column;
import io.cellwright.formats.mapping.TableKind;

/** The machines and the parts that the tables name. Where no table lists them, they grow until they are closed. */
public record Names(References machines, References parts) {

    public static Names of(Reading reading, InputLimits limits) {
        TableSet tables = reading.tables();
        // Order lines also name bought items, which do not stay in the shop.
        int mostParts = (int) Math.min(Integer.MAX_VALUE, (tables.has(TableKind.DEMAND) ? 5L : 1L) * limits.maxParts());
        return new Names(
                new References(
                        tables.of(TableKind.MACHINES),
                        Column.MACHINE,
                        Column.MACHINE_NAME,
                        limits.maxMachines(),
                        reading),
                new References(tables.of(TableKind.PARTS), Column.PART, Column.PART_NAME, mostParts, reading));
    }

    /** Those that are known by now. Looking up a further one does not add it. */
    public Names closed() {
        return new Names(machines.closed(), parts.closed());
    }
}
