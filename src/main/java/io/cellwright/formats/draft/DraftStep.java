package io.cellwright.formats.draft;

import io.cellwright.formats.json.Node;
import io.cellwright.model.Operation;
import java.util.List;

/** A step of a route, before validation. */
public record DraftStep(Node name, List<DraftOption> options) {

    public List<String> machines() {
        return options.stream().map(DraftOption::machine).toList();
    }

    public Operation operation() {
        return new Operation(null, options.stream().map(DraftOption::option).toList());
    }

    public Node node(boolean inMoney) {
        return new Members()
                .put("name", name)
                .put(
                        "options",
                        new Node.Items(options.stream()
                                .map(option -> option.node(inMoney))
                                .toList()))
                .at(options.get(0).place());
    }
}
