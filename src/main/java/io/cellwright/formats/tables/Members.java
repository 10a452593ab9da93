package io.cellwright.formats.tables;

import io.cellwright.formats.Place;
import io.cellwright.formats.json.Node;
import java.util.ArrayList;
import java.util.List;

/** Builds an object of the tree. */
final class Members {

    private final List<String> names = new ArrayList<>();
    private final List<Node> values = new ArrayList<>();

    Members put(String name, Node value) {
        names.add(name);
        values.add(value);
        return this;
    }

    Node at(Place place) {
        return new Node.Located(new Node.Members(List.copyOf(names), List.copyOf(values)), place);
    }
}
