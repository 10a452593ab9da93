package io.cellwright.formats.routes;

import io.cellwright.formats.Place;
import io.cellwright.formats.draft.DraftOption;
import io.cellwright.formats.draft.DraftRoutes;
import io.cellwright.formats.draft.DraftStep;
import io.cellwright.formats.draft.ShopSize;
import io.cellwright.formats.history.ProductionHistory;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.machines.MachineList;
import io.cellwright.formats.mapping.Column;
import io.cellwright.formats.mapping.TableKind;
import io.cellwright.formats.tables.MappedTable;
import io.cellwright.formats.tables.Names;
import io.cellwright.formats.tables.Reading;
import io.cellwright.formats.tables.TableSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes each part's route from the first source that has one: the routings, a matrix, or the production log. */
public final class RouteSources {

    private RouteSources() {}

    public static DraftRoutes read(
            Reading reading, Names names, MachineList machines, ProductionHistory history, ShopSize size) {
        TableSet tables = reading.tables();
        DraftRoutes routes = tables.has(TableKind.ROUTINGS)
                ? new RoutingRows(reading, names, machines, size).read()
                : DraftRoutes.NONE;
        for (MappedTable matrix : tables.of(TableKind.MATRIX)) {
            routes = routes.and(new MatrixRows(matrix, reading, names).read());
        }
        return tables.has(TableKind.LOG) ? routes.and(logged(history, reading)) : routes;
    }

    private static DraftRoutes logged(ProductionHistory history, Reading reading) {
        TableSet tables = reading.tables();
        boolean timed = tables.has(TableKind.LOG, Column.DURATION)
                || (tables.has(TableKind.LOG, Column.START) && tables.has(TableKind.LOG, Column.END));
        if (!timed) {
            MissingTimes.confirm(TableKind.LOG, Column.DURATION, reading);
        }
        Map<String, List<DraftStep>> byPart = new LinkedHashMap<>();
        for (ProductionHistory.MadePart part : history.parts()) {
            Place place = Place.of(part.lots().get(0).place().sheet());
            byPart.put(
                    part.id(),
                    part.route().stream().map(step -> step(step, place)).toList());
        }
        return DraftRoutes.of(byPart, timed);
    }

    private static DraftStep step(ProductionHistory.Step step, Place place) {
        String name = step.name();
        return new DraftStep(
                name == null ? Node.Nothing.ABSENT : new Node.Text(name),
                step.alternatives().stream()
                        .map(one -> DraftOption.of(one.machine(), one.hours(), one.setupHours(), place))
                        .toList());
    }
}
