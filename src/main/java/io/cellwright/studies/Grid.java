package io.cellwright.studies;

import io.cellwright.model.Parameters;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The settings of a study's runs: every α with every λ1 and every λ2. */
final class Grid {
    private final List<Parameters> points;
    private final Map<Dial, List<Double>> values = new EnumMap<>(Dial.class);

    Grid(List<Parameters> points) {
        this.points = List.copyOf(points);
        for (Dial dial : Dial.values()) {
            values.put(dial, points.stream().map(dial::of).distinct().sorted().toList());
        }
    }

    /** In the order of the lists, with λ2 changing fastest. The other parameters are the base's. */
    static Grid of(Parameters base, List<Double> alphas, List<Double> lambda1s, List<Double> lambda2s) {
        return new Grid(alphas.stream()
                .map(base::withAlpha)
                .flatMap(point -> lambda1s.stream().map(point::withLambda1))
                .flatMap(point -> lambda2s.stream().map(point::withLambda2))
                .toList());
    }

    List<Parameters> points() {
        return points;
    }

    /** In ascending order. */
    List<Double> values(Dial dial) {
        return Objects.requireNonNull(values.get(dial));
    }

    /** The dials that have more than one value. */
    List<Dial> varied() {
        return Stream.of(Dial.values()).filter(dial -> values(dial).size() > 1).toList();
    }

    /** The position of a point's value among the dial's. */
    int step(Dial dial, Parameters point) {
        return Collections.binarySearch(values(dial), dial.of(point));
    }

    /** The steps from one point to another. Neighbours are 1 apart. */
    int distance(Parameters a, Parameters b) {
        return Stream.of(Dial.values())
                .mapToInt(dial -> Math.abs(step(dial, a) - step(dial, b)))
                .sum();
    }

    /**
     * The points in an order in which each is a neighbour of the one before. It starts at the highest α, because a plan
     * that meets more demand is a good start for less, while the reverse may lack machines.
     */
    List<Parameters> tour() {
        return points.stream().sorted(Comparator.comparingInt(this::turn)).toList();
    }

    /** A point's position in the tour, which runs through each dial's values back and forth. */
    int turn(Parameters point) {
        int turn = 0;
        for (Dial dial : Dial.values()) {
            int count = values(dial).size();
            boolean downward = dial == Dial.ALPHA || turn % 2 == 1;
            turn = turn * count + (downward ? count - 1 - step(dial, point) : step(dial, point));
        }
        return turn;
    }
}
