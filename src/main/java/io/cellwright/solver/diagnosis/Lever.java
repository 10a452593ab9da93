package io.cellwright.solver.diagnosis;

import io.cellwright.solver.shop.Shop;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Concessions of one kind. Those that come first are the first to be done without.
 *
 * @param rule the kind of rule, as the planner knows it
 * @param sweeping an instruction that covers all the concessions, for when too many are needed to list them
 */
record Lever(String rule, String sweeping, List<Concession> concessions) {
    private static final int MOST_LISTED = 40;

    static Lever joining(List<Lever> levers) {
        return new Lever(
                Words.joined(levers.stream().map(Lever::rule).toList(), "and"),
                Words.joined(levers.stream().map(Lever::sweeping).toList(), "and"),
                levers.stream().flatMap(lever -> lever.concessions().stream()).toList());
    }

    /** Whether this is one of the levers, or joins some of them. */
    boolean isAmong(List<Lever> levers) {
        return levers.stream().anyMatch(lever -> lever.concessions().contains(concessions.get(0)));
    }

    int[] fullSteps() {
        return concessions.stream().mapToInt(Concession::mostSteps).toArray();
    }

    Shop applied(Shop shop, int[] steps) {
        Variant variant = new Variant(shop);
        made(steps).forEach(index -> concessions.get(index).ease().accept(variant, steps[index]));
        return variant.shop();
    }

    /** An instruction without its capital letter or full stop. */
    String instruction(int[] steps) {
        Map<String, List<String>> objects = new LinkedHashMap<>();
        made(steps).forEach(index -> {
            Concession concession = concessions.get(index);
            objects.computeIfAbsent(concession.verb(), verb -> new ArrayList<>())
                    .add(concession.object().apply(steps[index]));
        });
        if (made(steps).count() > MOST_LISTED) {
            return sweeping;
        }
        return objects.entrySet().stream()
                .map(verb -> verb.getKey() + " " + Words.joined(verb.getValue(), "and", MOST_LISTED))
                .collect(Collectors.joining(", and "));
    }

    private static IntStream made(int[] steps) {
        return IntStream.range(0, steps.length).filter(index -> steps[index] > 0);
    }
}
