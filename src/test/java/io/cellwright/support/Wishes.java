package io.cellwright.support;

import io.cellwright.formats.InputLimits;
import io.cellwright.formats.json.InstanceReader;
import io.cellwright.model.Instance;
import java.util.function.Consumer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The example job shop with a rule that its layout of today breaks. */
public enum Wishes {
    GEARS_IN_ONE_BAY("Gear grinder may not stand in cell 4", shop -> {
        machine(shop, "Hobber").putArray("cells").add(3);
        machine(shop, "Gear grinder").putArray("cells").add(3);
    }),
    SMALLER_CELLS("cell 1 holds 6 machines, but must hold 0 to 5", shop -> shop.put("maxCellSize", 5)),
    LESS_AREA("the machines in cell 1 cover", shop -> ((ObjectNode) shop.at("/sites/0")).put("area", 60)),
    LARGER_CELLS("cell 3 holds 3 machines, but must hold 4 to 6", shop -> shop.put("minCellSize", 4)),
    SAW_APART(
            "Saw and Bar lathe must be kept apart, but share cell 1",
            shop -> shop.putArray("keepApart").addArray().add("Saw").add("Bar lathe")),
    SPARE_SAW_KEPT(
            "Saw is never retired, but its fleet falls from 3 to 2",
            shop -> machine(shop, "Saw").put("owned", 3));

    private final String brokenRule;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Consumer<ObjectNode> change;

    Wishes(String brokenRule, Consumer<ObjectNode> change) {
        this.brokenRule = brokenRule;
        this.change = change;
    }

    /** How the evaluator's sentence on it begins. */
    public String brokenRule() {
        return brokenRule;
    }

    public Instance shop() {
        ObjectNode shop = (ObjectNode) JsonMapper.shared().readTree(Examples.text("job-shop"));
        change.accept(shop);
        return InstanceReader.read(JsonMapper.shared().writeValueAsBytes(shop), InputLimits.DEFAULTS);
    }

    private static ObjectNode machine(ObjectNode shop, String id) {
        return (ObjectNode) shop.required("machines")
                .valueStream()
                .filter(machine -> machine.required("id").asString().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
