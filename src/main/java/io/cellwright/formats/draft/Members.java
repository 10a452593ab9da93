package io.cellwright.formats.draft;

import io.cellwright.formats.Place;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.tables.Slot;
import io.cellwright.formats.tables.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Builds an object of the tree. */
public final class Members {

    private final List<String> names = new ArrayList<>();
    private final List<Node> values = new ArrayList<>();

    public Members put(String name, Node value) {
        names.add(name);
        values.add(value);
        return this;
    }

    public Members put(String name, double value) {
        return put(name, new Node.Decimal(value));
    }

    public Node at(Place place) {
        return new Node.Located(new Node.Members(List.copyOf(names), List.copyOf(values)), place);
    }

    /** Whether the node stands for a cell that is empty, or a column that is not there. */
    public static boolean isAbsent(Node node) {
        return (node instanceof Node.Located located ? located.value() : node) == Node.Nothing.ABSENT;
    }

    /** The same cell with its number multiplied, to the 15 digits that a spreadsheet keeps. */
    public static Node times(Node node, double factor) {
        double value = Values.peek(node, Double.NaN) * factor;
        if (factor == 1 || !Double.isFinite(value)) {
            return node;
        }
        Node product = new Node.Decimal(
                BigDecimal.valueOf(value).round(new MathContext(15)).doubleValue());
        return node instanceof Node.Located located ? new Node.Located(product, located.place()) : product;
    }

    /** A list by period from one slot a period. Where no slot has a value, there is no list. */
    public static Node byPeriod(int periods, IntFunction<Slot> slots, Values values) {
        List<Node> nodes = IntStream.range(0, periods)
                .mapToObj(period -> values.number(slots.apply(period)))
                .toList();
        return nodes.stream().allMatch(Members::isAbsent) ? nodes.get(0) : new Node.Items(nodes);
    }
}
