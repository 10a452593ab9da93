package io.cellwright.formats.routes;

import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.draft.DraftOption;
import io.cellwright.formats.draft.DraftRoutes;
import io.cellwright.formats.draft.DraftStep;
import io.cellwright.formats.draft.ShopSize;
import io.cellwright.formats.draft.Versions;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.machines.MachineList;
import io.cellwright.formats.mapping.Column;
import io.cellwright.formats.mapping.Subject;
import io.cellwright.formats.mapping.TableKind;
import io.cellwright.formats.tables.MappedTable;
import io.cellwright.formats.tables.Names;
import io.cellwright.formats.tables.Reading;
import io.cellwright.formats.tables.Slot;
import io.cellwright.formats.tables.TableRow;
import io.cellwright.formats.tables.TableSet;
import io.cellwright.formats.values.Heading;
import io.cellwright.formats.values.MachineKind;
import io.cellwright.formats.values.Spelling;
import io.cellwright.model.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers the routing rows into routes. Where steps have numbers, the order of the rows never matters. */
final class RoutingRows {

    private record Line(TableRow row, String version, double step, List<DraftOption> options) {}

    private final Reading reading;
    private final Names names;
    private final TableSet tables;
    private final MachineList machines;

    private final RoutingOptions options;
    private final Map<String, List<Line>> lines = new LinkedHashMap<>();
    private final Map<String, List<String>> partsByRouting = new HashMap<>();
    private final Map<String, TableRow> parents = new HashMap<>();
    private final Set<String> faulty = new HashSet<>();
    private final Versions versions = new Versions();

    RoutingRows(Reading reading, Names names, MachineList machines, ShopSize size) {
        this.reading = reading;
        this.names = names;
        this.tables = reading.tables();
        this.machines = machines;

        this.options = new RoutingOptions(reading, names, machines, size);
        for (TableRow row : tables.rows(TableKind.PARTS)) {
            if (!row.text(Column.ROUTING).isEmpty()) {
                partsByRouting
                        .computeIfAbsent(Spelling.loose(row.text(Column.ROUTING)), first -> new ArrayList<>())
                        .add(names.parts().id(row).text());
            }
        }
        List<TableRow> rows = tables.rows(TableKind.ROUTINGS);
        Set<String> named = rows.stream()
                .map(row -> row.text(Column.PARENT_OPERATION))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        rows.stream()
                .filter(row -> named.contains(row.text(Column.OPERATION_NAME)))
                .forEach(row -> parents.put(row.text(Column.OPERATION_NAME), row));
    }

    DraftRoutes read() {
        tables.of(TableKind.ROUTINGS).forEach(this::read);
        boolean inSequence = isOneNumberForSeveralSteps();
        Map<String, List<DraftStep>> routes = new LinkedHashMap<>();
        Map<String, Node> lotSizes = new HashMap<>();
        lines.forEach((part, all) -> {
            List<Line> own = oneVersion(part, all);
            Map<Double, List<Line>> byStep = new TreeMap<>();
            for (Line line : own) {
                byStep.computeIfAbsent(inSequence ? byStep.size() : line.step(), first -> new ArrayList<>())
                        .add(line);
            }
            routes.put(part, byStep.values().stream().map(this::step).toList());
            own.stream()
                    .map(line -> line.row().slot(Column.LOT_SIZE))
                    .filter(Slot::isFilled)
                    .findFirst()
                    .ifPresent(lot -> lotSizes.put(part, reading.values().number(lot)));
        });
        versions.report("routings", reading.notes());
        options.report();
        return new DraftRoutes(
                routes, lotSizes, faulty, options.vendors(), tables.has(TableKind.ROUTINGS, Column.RUN_TIME));
    }

    private void read(MappedTable table) {
        Column key = table.has(Column.PART) || !table.has(Column.ROUTING) ? Column.PART : Column.ROUTING;
        table.require(key);
        if (!table.has(Column.OPERATION)) {
            reading.notes()
                    .assume("%s has no step numbers, so a part's rows are taken as its steps, in their order."
                            .formatted(table.name()));
        }
        TableRow naming = null;
        Slot number = null;
        for (TableRow row : table.rows()) {
            if (parents.containsKey(row.text(Column.OPERATION_NAME))) {
                continue;
            }
            TableRow parent = parents.get(row.text(Column.PARENT_OPERATION));
            naming = parent == null ? reading.namingPart(row, naming, key) : parent;
            Slot own = row.slot(Column.OPERATION);
            number = !own.isFilled() && row.text(key).isEmpty() && number != null ? number : own;
            List<String> parts = parts(naming.slot(key));
            if (parts.isEmpty() && (key == Column.ROUTING || names.parts().isFilteredOut(naming.text(key)))) {
                continue;
            }
            Double step = stepNumber(row, number);
            List<DraftOption> choices = options.of(row, naming, parts.size());
            String version = ((key == Column.PART ? naming.text(Column.ROUTING) : "") + " "
                            + naming.text(Column.ROUTING_VERSION))
                    .strip();
            for (String part : parts) {
                if (step == null) {
                    faulty.add(part);
                } else if (!choices.isEmpty()) {
                    add(lines.computeIfAbsent(part, first -> new ArrayList<>()), new Line(row, version, step, choices));
                }
            }
        }
    }

    /** Without numbers, a row is a step of its own unless it repeats the operation above it, or is that one's operator. */
    private void add(List<Line> route, Line line) {
        Line above = route.isEmpty() || line.row().has(Column.OPERATION) ? null : route.get(route.size() - 1);
        boolean joins = above != null && above.version().equals(line.version()) && isSameStep(above, line);
        route.add(above != null && joins ? new Line(line.row(), line.version(), above.step(), line.options()) : line);
    }

    private boolean isSameStep(Line above, Line line) {
        Option first = above.options().get(0).option();
        Option second = line.options().get(0).option();
        String name = line.row().text(Column.OPERATION_NAME);
        boolean sameName = !name.isEmpty() && name.equalsIgnoreCase(above.row().text(Column.OPERATION_NAME));
        if (first.machine().equals(second.machine())) {
            return false;
        }
        if (machines.seems(MachineKind.PERSON, second.machine(), null)
                && (sameName || (name.isEmpty() && first.hours() == second.hours()))) {
            return true;
        }
        if (!sameName) {
            return false;
        }
        String text =
                "%s stands in two rows running, with different machines and no step number. Are such rows steps that follow each other, or alternatives for one step?"
                        .formatted(Quoted.of(name));
        boolean alternatives = reading.interview()
                .choose(
                        Subject.SAME_STEP,
                        line.row().slot(Column.OPERATION_NAME).place(),
                        text,
                        "alternatives")
                .equals("alternatives");
        reading.notes()
                .assume("Rows that repeat the operation above them on another machine are taken as %s."
                        .formatted(alternatives ? "alternatives to it" : "further steps"));
        return alternatives;
    }

    /** Several parts may share a routing. One that no part has is of no use. */
    private List<String> parts(Slot key) {
        if (key.column() == Column.ROUTING && !partsByRouting.isEmpty()) {
            List<String> parts = partsByRouting.getOrDefault(Spelling.loose(key.text()), List.of());
            if (parts.isEmpty()) {
                reading.notes()
                        .mention(
                                key.place(),
                                "unused routing",
                                "routings that no part has are ignored, such as " + Quoted.of(key.text()));
            }
            return parts;
        }
        String part = names.parts().resolve(key);
        return part == null ? List.of() : List.of(part);
    }

    /** In a list of operations that others refer to by name, only the steps of a longer one need a number. */
    private @Nullable Double stepNumber(TableRow row, Slot number) {
        if (!row.has(Column.OPERATION)) {
            return (double) row.row().number();
        }
        if (row.has(Column.PARENT_OPERATION)
                && row.text(Column.PARENT_OPERATION).isEmpty()
                && !row.has(Column.MACHINE)) {
            return 1.0;
        }
        return reading.values().position(number);
    }

    /** A column that only tells the rows apart, or gives each step's revision, names no whole routings. */
    private List<Line> oneVersion(String part, List<Line> all) {
        Map<String, List<Line>> byVersion = all.stream().collect(Collectors.groupingBy(Line::version));
        if (byVersion.size() == 1) {
            return all;
        }
        long steps = all.stream().map(Line::step).distinct().count();
        long stepsOfVersions = byVersion.values().stream()
                .mapToLong(own -> own.stream().map(Line::step).distinct().count())
                .sum();
        boolean restarts = stepsOfVersions > steps || !all.get(0).row().has(Column.OPERATION);
        long whole = byVersion.values().stream().filter(own -> own.size() > 1).count();
        if (whole == byVersion.size() || (restarts && whole > 0)) {
            return versions.takeOne(part, byVersion);
        }
        reading.notes()
                .mention(
                        all.get(0).row().place(),
                        "versions",
                        "the rows of part %s differ in their routing or version, but are read as one route"
                                .formatted(Quoted.of(part)));
        return all;
    }

    /** Where all rows have one number, it may be no step number at all. */
    private boolean isOneNumberForSeveralSteps() {
        List<Line> all = lines.values().stream().flatMap(List::stream).toList();
        if (!tables.has(TableKind.ROUTINGS, Column.OPERATION)
                || tables.has(TableKind.ROUTINGS, Column.OPTION)
                || tables.has(TableKind.OPERATION_MACHINES)
                || all.stream().map(Line::step).distinct().count() != 1
                || lines.values().stream().allMatch(own -> own.size() == 1)) {
            return false;
        }
        Place place = tables.place(TableKind.ROUTINGS, Column.OPERATION);
        String doubt =
                "every row has the step number " + Quoted.number(all.get(0).step());
        boolean namesDiffer = lines.values().stream()
                .anyMatch(own -> own.stream()
                                .map(line -> Spelling.loose(line.row().text(Column.OPERATION_NAME)))
                                .filter(name -> !name.isEmpty())
                                .distinct()
                                .count()
                        > 1);
        boolean headed = Column.OPERATION.rank(new Heading(0, Objects.requireNonNullElse(place.column(), ""))) <= 1;
        if (headed
                && all.get(0).step() > 0
                && !namesDiffer
                && !reading.interview().isAnswered(Subject.SAME_STEP)) {
            reading.notes()
                    .mention(place, "one step", doubt + ", so each part has one step, and its rows are alternatives");
            return false;
        }
        String answer = reading.interview()
                .choose(
                        Subject.SAME_STEP,
                        place,
                        "In this column " + doubt
                                + ". Are a part's rows its steps in their order, or alternatives for a single step?",
                        "steps");
        reading.notes()
                .assume("In %s %s. A part's rows are taken as %s."
                        .formatted(
                                place.sheet(),
                                doubt,
                                answer.equals("steps") ? "its steps, in their order" : "alternatives for one step"));
        return answer.equals("steps");
    }

    private DraftStep step(List<Line> alternatives) {
        alternatives.sort(Comparator.comparingDouble(this::optionNumber)
                .thenComparingInt(
                        line -> names.machines().position(line.options().get(0).machine())));
        Slot name = alternatives.get(0).row().slot(Column.OPERATION_NAME);
        for (Line line : alternatives) {
            Slot other = line.row().slot(Column.OPERATION_NAME);
            name = name.or(other);
            if (other.isFilled() && !other.text().equalsIgnoreCase(name.text())) {
                reading.notes()
                        .mention(
                                other.place(),
                                "alternatives",
                                "%s and %s have one operation number, so they are read as alternatives, not as two steps"
                                        .formatted(Quoted.of(name.text()), Quoted.of(other.text())));
            }
        }
        return new DraftStep(
                reading.values().text(name),
                alternatives.stream().flatMap(line -> line.options().stream()).toList());
    }

    private double optionNumber(Line line) {
        Slot slot = line.row().slot(Column.OPTION);
        Double number = slot.isFilled() ? reading.values().position(slot) : null;
        return number == null ? Double.MAX_VALUE : number;
    }
}
