package io.cellwright.rendering;

import io.cellwright.analysis.BrokenRules;
import io.cellwright.analysis.CellNames;
import io.cellwright.analysis.CostUnit;
import io.cellwright.analysis.changes.MachineChange;
import io.cellwright.analysis.changes.RelocationStep;
import io.cellwright.model.Instance;
import io.cellwright.rendering.page.Figures;
import io.cellwright.rendering.page.Html;
import io.cellwright.rendering.page.HtmlTable;
import io.cellwright.rendering.page.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The first period's changes, in an order in which they can be carried out. */
final class StepsSection {

    private StepsSection() {}

    static List<Tag> of(Instance instance, List<RelocationStep> steps) {
        CellNames names = new CellNames(instance);
        CostUnit unit = CostUnit.of(instance);
        boolean paid = unit.isMoney() && steps.stream().anyMatch(step -> step.outlay() > 0);
        HtmlTable table = new HtmlTable().words("Step", "What to do").figures("Saves", "Saving so far");
        if (paid) {
            table.figures("Outlay", "Payback");
        }
        Map<String, Integer> spare = new HashMap<>();
        instance.machines().forEach(machine -> spare.put(machine.id(), instance.owned(machine)));
        instance.initialLayout().forEach(row -> spare.merge(row.machine(), -row.count(), Integer::sum));
        for (int n = 0; n < steps.size(); n++) {
            RelocationStep step = steps.get(n);
            List<Tag> row = new ArrayList<>(List.of(
                    Tag.of("span").text(String.valueOf(n + 1)),
                    Tag.of("div")
                            .add(step.changes().stream()
                                    .map(change -> line(verb(change, spare), change, names))
                                    .toList()),
                    figure(step.saving()),
                    figure(step.savingSoFar())));
            if (paid) {
                row.addAll(List.of(figure(step.outlay()), figure(step.payback())));
            }
            table.richRow(row.toArray(Tag[]::new));
        }
        return List.of(
                Html.paragraph(
                        "After each step the floor keeps all rules and meets the first period's demand, so the work can"
                                + " pause there. Machines share a step where they trade places, where one makes way for another, or"
                                + " where the floor could not do the work between them."
                                + (BrokenRules.ofToday(instance).isEmpty()
                                        ? ""
                                        : " Today's layout breaks a rule, so the first step holds all that it takes to mend that.")),
                table.tag(),
                Html.note(
                        "Savings are for one period with the demand of %s%s%s. The steps are chosen one by one for their payback, so a later step can pay better once an earlier one has prepared it. A step that saves nothing may serve a rule, a limit, a penalty, later steps or later periods. In a large shop, the last step holds all that there was no time to put in order."
                                .formatted(
                                        instance.periods().get(0),
                                        unit.label() == null ? "" : ", in " + unit.label(),
                                        paid ? ", and the payback is in periods" : "")));
    }

    private static Tag figure(@Nullable Double value) {
        return Tag.of("span").text(value == null ? "–" : Figures.amount(value));
    }

    private static Tag line(String verb, MachineChange change, CellNames names) {
        Integer from = change.fromCell();
        Integer to = change.toCell();
        Tag line = Tag.of("div", "item")
                .text(verb)
                .add(Tag.of("b").text(change.count() + " × ").add(Html.id(change.machine())));
        if (from != null) {
            line.text(" from ").add(Html.cell(from, names));
        }
        return to == null ? line : line.text(from == null ? " in " : " to ").add(Html.cell(to, names));
    }

    /** Takes a machine that arrives from those that are owned and not yet placed, while there are any. */
    private static String verb(MachineChange change, Map<String, Integer> spare) {
        if (change.fromCell() == null) {
            return spare.merge(change.machine(), -change.count(), Integer::sum) < 0 ? "Buy and place " : "Place ";
        }
        return change.toCell() == null ? "Retire " : "Move ";
    }
}
