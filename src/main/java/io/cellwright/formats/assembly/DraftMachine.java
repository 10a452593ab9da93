package io.cellwright.formats.assembly;

import io.cellwright.formats.Place;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.tables.TableRow;
import io.cellwright.formats.tables.Values;
import io.cellwright.formats.values.MachineKind;
import org.jspecify.annotations.Nullable;

/** A machine type before validation. Its capacity, its count and its place are settled one after the other. */
final class DraftMachine {

    /** The low, likely and high hours of one machine in a period. */
    record Hours(Node low, Node likely, Node high) {

        static Hours of(double hours) {
            Node all = new Node.Decimal(hours);
            return new Hours(all, all, all);
        }

        Hours times(double factor) {
            return new Hours(Members.times(low, factor), Members.times(likely, factor), Members.times(high, factor));
        }
    }

    private final String id;
    private final @Nullable TableRow row;
    private final Place place;
    private MachineKind kind;
    private Node owned;
    private int standing;
    private @Nullable Hours hours;
    private Node cells = Node.Nothing.ABSENT;

    DraftMachine(String id, @Nullable TableRow row, Place place, MachineKind kind, Node owned) {
        this.id = id;
        this.row = row;
        this.place = place;
        this.kind = kind;
        this.owned = owned;
    }

    String id() {
        return id;
    }

    /** Null for one that only the routings or the log name. */
    @Nullable
    TableRow row() {
        return row;
    }

    Place place() {
        return place;
    }

    MachineKind kind() {
        return kind;
    }

    void share() {
        kind = kind == MachineKind.OUTSIDE ? kind : MachineKind.SHARED;
    }

    boolean standsInCell() {
        return kind != MachineKind.SHARED && kind != MachineKind.OUTSIDE;
    }

    Node owned() {
        return owned;
    }

    void own(Node count) {
        owned = count;
    }

    /** Notes machines that today's layout holds. */
    void stand(int count) {
        standing = (int) Math.min(1e6, (double) standing + count);
    }

    /** The machines owned today. */
    int count() {
        return (int) Math.max(0, Math.min(1e6, Values.peek(owned, standing)));
    }

    /** Null for no limit. */
    @Nullable
    Hours hours() {
        return hours;
    }

    void give(@Nullable Hours capacity) {
        hours = capacity;
    }

    Node cells() {
        return cells;
    }

    void allow(Node allowed) {
        cells = allowed;
    }
}
