package io.cellwright.formats.history;

import io.cellwright.formats.Place;
import io.cellwright.formats.mapping.Column;
import io.cellwright.formats.mapping.TableKind;
import io.cellwright.formats.tables.Names;
import io.cellwright.formats.tables.Notes;
import io.cellwright.formats.tables.Reading;
import io.cellwright.formats.tables.TableSet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a production log shows.
 *
 * @param hours the hours booked on each machine, rework included, by the day on which they started
 */
public record ProductionHistory(List<MadePart> parts, Map<String, Map<LocalDate, Double>> hours) {

    public static final ProductionHistory NONE = new ProductionHistory(List.of(), Map.of());

    /** A machine that did a step, with its hours for one unit and for one setup. */
    public record Alternative(String machine, double hours, double setupHours) {}

    public record Step(@Nullable String name, List<Alternative> alternatives) {}

    /** An order, on the day of its first booking. The day is null in a log without dates. */
    public record Lot(@Nullable LocalDate day, double units, Place place) {}

    public record MadePart(String id, List<Step> route, List<Lot> lots) {}

    public static ProductionHistory read(Reading reading, Names names) {
        TableSet tables = reading.tables();
        if (!tables.has(TableKind.LOG)) {
            return NONE;
        }
        boolean dated = tables.has(TableKind.LOG, Column.START) || tables.has(TableKind.LOG, Column.END);
        List<MadePart> parts = new ArrayList<>();
        Map<String, Map<LocalDate, Double>> hours = new HashMap<>();
        List<UsualRoute.Fit> fits = new ArrayList<>();
        new LogRows(reading, names).orders().forEach((part, orders) -> {
            UsualRoute route = new UsualRoute(
                    orders.values(),
                    tables.has(TableKind.LOG, Column.OPERATION),
                    tables.has(TableKind.LOG, Column.OPERATION_NAME));
            List<Lot> lots = new ArrayList<>();
            for (LoggedOrder order : orders.values()) {
                lots.add(new Lot(dated ? day(order.start()) : null, order.units(), order.place()));
                order.bookings()
                        .forEach(booking -> hours.computeIfAbsent(booking.machine(), first -> new HashMap<>())
                                .merge(day(booking.start()), booking.hours(), Double::sum));
            }
            fits.add(route.fit());
            parts.add(new MadePart(part, route.steps(), lots));
        });
        ProductionHistory history = new ProductionHistory(parts, hours);
        history.explain(fits, reading);
        return history;
    }

    private void explain(List<UsualRoute.Fit> fits, Reading reading) {
        int orders = parts.stream().mapToInt(part -> part.lots().size()).sum();
        long followed = fits.stream().mapToLong(UsualRoute.Fit::followed).sum();
        long keptTo = fits.stream().mapToLong(UsualRoute.Fit::keptTo).sum();
        double all = hours.values().stream()
                .flatMap(byDay -> byDay.values().stream())
                .mapToDouble(Double::doubleValue)
                .sum();
        double onRoutes = fits.stream().mapToDouble(UsualRoute.Fit::hours).sum();
        Notes notes = reading.notes();
        notes.assume(
                "Each part's route is the steps that most of its orders in the log took, without rework. These routes explain %s of the %d orders: %s took every step, and %s left some out."
                                .formatted(
                                        percent((double) keptTo, orders),
                                        orders,
                                        percent((double) followed, orders),
                                        percent((double) (keptTo - followed), orders))
                        + (all > 0
                                ? " They cover %s of the logged hours; the rest is not planned."
                                        .formatted(percent(onRoutes, all))
                                : ""));
        notes.assume(
                "Run and setup hours are the log's means for each part, step and machine. Machines stand in for each other at a step only where the log shows it for that part.");
        if (!reading.tables().has(TableKind.LOG, Column.ORDER_QUANTITY)
                && !reading.tables().has(TableKind.LOG, Column.DONE_QUANTITY)) {
            notes.assume("The log has no quantities, so each order counts as one unit.");
        }
    }

    private static String percent(double part, double whole) {
        return Math.round(100 * part / Math.max(whole, 1e-9)) + "%";
    }

    private static LocalDate day(long seconds) {
        return LocalDate.ofEpochDay(Math.floorDiv(seconds, 86_400));
    }
}
