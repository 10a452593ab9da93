package io.cellwright.formats.history;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The route that most orders of one part take. A step is on it if more than half of them have it. */
final class UsualRoute {

    /** A machine that takes a smaller share of a step's orders did so as an exception. */
    private static final double LEAST_SHARE = 0.1;

    private static final int MOST_COMPARED = 200;

    /** An order's units, and its visits by step in the order of time. */
    private record Trace(double units, Map<String, LoggedOrder.Visit> visits) {}

    private static final class Use {
        private double orders;
        private double units;
        private double runHours;
        private double setupHours;
    }

    private final List<Trace> traces = new ArrayList<>();
    private final List<String> steps;

    /** Takes what the log says of steps: their numbers, their activities, or neither. */
    UsualRoute(Collection<LoggedOrder> orders, boolean numbered, boolean named) {
        Map<String, String> standIns = numbered || named ? Map.of() : standIns(orders);
        for (LoggedOrder order : orders) {
            Map<String, String> stepOfMachine = new HashMap<>();
            order.bookings().stream()
                    .filter(booking -> !booking.step().isEmpty())
                    .forEach(booking -> stepOfMachine.putIfAbsent(booking.machine(), booking.step()));
            // A booking that says no more than "Setup" belongs to the step done on its machine.
            Function<Booking, String> step = booking -> booking.step().isEmpty()
                    ? stepOfMachine.getOrDefault(booking.machine(), booking.machine())
                    : standIns.getOrDefault(booking.step(), booking.step());
            Map<String, LoggedOrder.Visit> visits = new LinkedHashMap<>();
            order.visits(step, numbered).forEach(visit -> visits.put(visit.step(), visit));
            if (!visits.isEmpty()) {
                traces.add(new Trace(order.units(), visits));
            }
        }
        this.steps = inOrder(usualSteps());
    }

    List<ProductionHistory.Step> steps() {
        return steps.stream().map(this::step).toList();
    }

    /** How much of the log a route explains. */
    record Fit(long followed, long keptTo, double hours) {}

    Fit fit() {
        return new Fit(followed(), keptTo(), hours());
    }

    /** The orders that have just these steps, in this order. */
    private long followed() {
        return traces.stream()
                .filter(trace -> List.copyOf(trace.visits().keySet()).equals(steps))
                .count();
    }

    /** The orders that have no other steps and keep their order, but may lack some, as one cut off by the log's end does. */
    private long keptTo() {
        return traces.stream()
                .filter(trace -> List.copyOf(trace.visits().keySet())
                        .equals(steps.stream()
                                .filter(trace.visits()::containsKey)
                                .toList()))
                .count();
    }

    /** The logged hours of the steps that are on the route. */
    private double hours() {
        return steps.stream()
                .flatMap(this::visits)
                .flatMap(visit -> visit.bookings().stream())
                .mapToDouble(Booking::hours)
                .sum();
    }

    /** Where only machines are logged, two stand in for each other if they take one place in orders of the usual length. */
    private static Map<String, String> standIns(Collection<LoggedOrder> orders) {
        List<List<String>> paths = orders.stream()
                .map(order -> order.visits(Booking::step, false).stream()
                        .map(visit -> visit.bookings().get(0).machine())
                        .toList())
                .toList();
        int length = commonest(paths.stream().map(List::size));
        List<List<String>> usual =
                paths.stream().filter(path -> path.size() == length).toList();
        Map<String, String> standIns = new HashMap<>();
        for (int at = 0; at < length && length <= MOST_COMPARED; at++) {
            int position = at;
            String main = commonest(usual.stream().map(path -> path.get(position)));
            Map<String, Long> others = usual.stream()
                    .filter(path -> !path.contains(main))
                    .collect(Collectors.groupingBy(path -> path.get(position), Collectors.counting()));
            others.forEach((machine, count) -> {
                if (count >= Math.max(2, LEAST_SHARE * usual.size())
                        && usual.stream()
                                        .filter(path -> path.contains(main) && path.contains(machine))
                                        .count()
                                <= LEAST_SHARE * count) {
                    standIns.putIfAbsent(machine, main);
                }
            });
        }
        return standIns;
    }

    /** A step that just half of the orders have is settled by the order that is most like the others. */
    private List<String> usualSteps() {
        Map<String, Integer> support = new LinkedHashMap<>();
        traces.forEach(trace -> trace.visits().keySet().forEach(step -> support.merge(step, 1, Integer::sum)));
        ToIntFunction<String> margin = step -> 2 * support.getOrDefault(step, 0) - traces.size();
        Set<String> typical = traces.stream()
                .map(trace -> trace.visits().keySet())
                .max(Comparator.comparingInt((Set<String> own) ->
                                own.stream().mapToInt(margin).sum())
                        .thenComparingInt(Set::size))
                .orElse(Set.of());
        List<String> usual = support.keySet().stream()
                .filter(step -> margin.applyAsInt(step) > 0 || (margin.applyAsInt(step) == 0 && typical.contains(step)))
                .toList();
        return usual.isEmpty() ? List.copyOf(typical) : usual;
    }

    /** By how many of the other steps each one usually comes before. */
    private List<String> inOrder(List<String> usual) {
        int size = usual.size();
        if (size > MOST_COMPARED) {
            return usual;
        }
        int[][] before = new int[size][size];
        for (Trace trace : traces) {
            int[] own = trace.visits().keySet().stream()
                    .mapToInt(usual::indexOf)
                    .filter(step -> step >= 0)
                    .toArray();
            for (int i = 0; i < own.length; i++) {
                for (int j = i + 1; j < own.length; j++) {
                    before[own[i]][own[j]]++;
                }
            }
        }
        ToIntFunction<Integer> losses = step -> IntStream.range(0, size)
                .map(other -> Integer.signum(before[other][step] - before[step][other]))
                .sum();
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingInt(losses))
                .map(usual::get)
                .toList();
    }

    private Stream<LoggedOrder.Visit> visits(String step) {
        return traces.stream().map(trace -> trace.visits().get(step)).filter(Objects::nonNull);
    }

    private ProductionHistory.Step step(String step) {
        Map<String, Use> uses = new TreeMap<>();
        for (Trace trace : traces) {
            LoggedOrder.Visit visit = trace.visits().get(step);
            if (visit != null) {
                book(visit, trace.units(), uses);
            }
        }
        double orders = uses.values().stream().mapToDouble(use -> use.orders).sum();
        double most =
                uses.values().stream().mapToDouble(use -> use.orders).max().orElse(0);
        // Among many like machines, each has a small share.
        double least = Math.min(LEAST_SHARE * orders, most / 2);
        List<ProductionHistory.Alternative> alternatives = new ArrayList<>();
        uses.forEach((machine, use) -> {
            if (use.orders >= least) {
                alternatives.add(new ProductionHistory.Alternative(
                        machine, rounded(use.runHours / use.units), rounded(use.setupHours / use.orders)));
            }
        });
        String name = commonest(visits(step)
                .map(visit -> visit.bookings().get(visit.bookings().size() - 1).activity()));
        return new ProductionHistory.Step(name.isEmpty() ? null : name, alternatives);
    }

    /** Shares an order out among the machines of a visit: by the units that each reported, or else by their hours. */
    private static void book(LoggedOrder.Visit visit, double units, Map<String, Use> uses) {
        Map<String, List<Booking>> byMachine =
                visit.bookings().stream().collect(Collectors.groupingBy(Booking::machine));
        boolean counted = byMachine.values().stream().allMatch(bookings -> sum(bookings, Booking::done) > 0);
        ToDoubleFunction<Booking> weight = counted ? Booking::done : booking -> booking.hours() + 1e-9;
        double whole = sum(visit.bookings(), weight);
        byMachine.forEach((machine, bookings) -> {
            Use use = uses.computeIfAbsent(machine, first -> new Use());
            double share = sum(bookings, weight) / whole;
            use.orders += share;
            use.units += share * units;
            use.runHours += sum(bookings, Booking::runHours);
            use.setupHours += sum(bookings, Booking::setupHours);
        });
    }

    private static double sum(List<Booking> bookings, ToDoubleFunction<Booking> figure) {
        return bookings.stream().mapToDouble(figure).sum();
    }

    private static double rounded(double hours) {
        if (!Double.isFinite(hours)) {
            return hours;
        }
        return hours < 1e-9
                ? 0
                : BigDecimal.valueOf(hours).round(new MathContext(4)).doubleValue();
    }

    /** The first among equals. */
    private static <T> T commonest(Stream<T> items) {
        Map<T, Long> counts =
                items.collect(Collectors.groupingBy(item -> item, LinkedHashMap::new, Collectors.counting()));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
