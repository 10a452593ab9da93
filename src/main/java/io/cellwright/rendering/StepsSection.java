package io.cellwright.rendering;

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
import java.util.List;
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
        for (int n = 0; n < steps.size(); n++) {
            RelocationStep step = steps.get(n);
            List<Tag> row = new ArrayList<>(List.of(
                    Tag.of("span").text(String.valueOf(n + 1)),
                    Tag.of("div")
                            .add(step.changes().stream()
                                    .map(change -> line(change, names))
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
                                + " pause there. Machines share a step where they trade places, or one makes way for another."),
                table.tag(),
                Html.note(
                        "Savings are for one period with the demand of %s%s%s. Each step is the best one that is possible at its turn, so a later step can pay better once an earlier one has prepared it. A step that saves nothing prepares later steps or later periods."
                                .formatted(
                                        instance.periods().get(0),
                                        unit.label() == null ? "" : ", in " + unit.label(),
                                        paid ? ", and the payback is in periods" : "")));
    }

    private static Tag figure(@Nullable Double value) {
        return Tag.of("span").text(value == null ? "–" : Figures.amount(value));
    }

    private static Tag line(MachineChange change, CellNames names) {
        Integer from = change.fromCell();
        Integer to = change.toCell();
        Tag line = Tag.of("div", "item")
                .text(verb(change))
                .add(Tag.of("b").text(change.count() + " × ").add(Html.id(change.machine())));
        if (from != null) {
            line.text(" from ").add(Html.cell(from, names));
        }
        return to == null ? line : line.text(from == null ? " in " : " to ").add(Html.cell(to, names));
    }

    private static String verb(MachineChange change) {
        if (change.fromCell() == null) {
            return change.purchaseCost() > 0 ? "Buy and install " : "Install ";
        }
        return change.toCell() == null ? "Retire " : "Move ";
    }
}
