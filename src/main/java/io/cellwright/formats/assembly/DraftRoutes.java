package io.cellwright.formats.assembly;

import io.cellwright.formats.Place;
import io.cellwright.formats.history.ProductionHistory;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.mapping.Column;
import io.cellwright.formats.mapping.Subject;
import io.cellwright.formats.mapping.TableKind;
import io.cellwright.formats.tables.Reading;
import io.cellwright.formats.tables.TableSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts' routes, from routings, a matrix or a production log, with what else those say of parts and machines. */
final class DraftRoutes {

    private final Map<String, List<DraftStep>> byPart = new LinkedHashMap<>();
    private final Map<String, Node> lotSizes = new HashMap<>();
    private final Set<String> faulty = new HashSet<>();
    private final Set<String> vendors = new HashSet<>();
    private boolean timed = true;

    static DraftRoutes read(Reading reading, MachineList machines, ProductionHistory history, ShopSize size) {
        DraftRoutes routes = new DraftRoutes();
        TableSet tables = reading.tables();
        if (tables.has(TableKind.ROUTINGS)) {
            new RoutingRows(reading, machines, routes, size).read();
        }
        tables.of(TableKind.MATRIX).forEach(table -> new MatrixRows(table, reading, routes).read());
        history.parts().forEach(routes::add);
        if (tables.has(TableKind.LOG)
                && !tables.has(TableKind.LOG, Column.DURATION)
                && !(tables.has(TableKind.LOG, Column.START) && tables.has(TableKind.LOG, Column.END))) {
            routes.confirmUntimed(TableKind.LOG, Column.DURATION, reading);
        }
        return routes;
    }

    /** The first source that has a route for the part gives it. */
    void put(String part, List<DraftStep> steps) {
        if (!steps.isEmpty()) {
            byPart.putIfAbsent(part, steps);
        }
    }

    Map<String, List<DraftStep>> byPart() {
        return byPart;
    }

    Map<String, Node> lotSizes() {
        return lotSizes;
    }

    /** The parts that have rows, but maybe no route because of their faults. */
    Set<String> faulty() {
        return faulty;
    }

    /** The machines of the operations that are marked as done outside. */
    Set<String> vendors() {
        return vendors;
    }

    boolean isTimed() {
        return timed;
    }

    void markUntimed() {
        timed = false;
    }

    void confirmUntimed(TableKind kind, Column time, Reading reading) {
        markUntimed();
        Place place = reading.tables().place(kind, time);
        String lack = reading.tables().lack(kind, time);
        if (reading.interview()
                .confirm(
                        Subject.WITHOUT_TIMES,
                        place,
                        "Is the shop to be planned without times, so that no machine is ever full? In " + place.sheet()
                                + " " + lack + ".")) {
            reading.notes().assume("%s gives no run times, so they are taken as 0.".formatted(place.sheet()));
        } else {
            reading.notes().tableFault(place, lack);
        }
    }

    Stream<DraftStep> steps() {
        return byPart.values().stream().flatMap(List::stream);
    }

    /** Whether any part goes from one step to another, so that a layout can save something. */
    boolean hasTransfers() {
        return byPart.values().stream().anyMatch(steps -> steps.size() > 1);
    }

    /** The number of parts that may visit each machine. */
    Map<String, Long> visitors() {
        return byPart.values().stream()
                .flatMap(steps -> steps.stream()
                        .flatMap(step -> step.options().stream())
                        .map(DraftOption::machine)
                        .distinct())
                .collect(Collectors.groupingBy(machine -> machine, Collectors.counting()));
    }

    private void add(ProductionHistory.MadePart part) {
        Place place = Place.of(part.lots().get(0).place().sheet());
        List<DraftStep> steps = new ArrayList<>();
        for (ProductionHistory.Step step : part.route()) {
            String name = step.name();
            steps.add(new DraftStep(
                    name == null ? Node.Nothing.ABSENT : new Node.Text(name),
                    step.alternatives().stream()
                            .map(one -> DraftOption.of(one.machine(), one.hours(), one.setupHours(), place))
                            .toList()));
        }
        put(part.id(), steps);
    }
}
