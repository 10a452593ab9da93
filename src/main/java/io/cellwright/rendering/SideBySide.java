package io.cellwright.rendering;

import io.cellwright.analysis.CostUnit;
import io.cellwright.analysis.Saving;
import io.cellwright.model.Evaluation;
import io.cellwright.rendering.page.Figures;
import io.cellwright.rendering.page.HtmlTable;
import io.cellwright.rendering.page.Tag;
import io.cellwright.rendering.picture.CostTerm;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The figures of two plans in one table, with the change from the first to the second. Rows of zeros are left out. */
final class SideBySide {

    private final Evaluation first;
    private final Evaluation second;
    private final HtmlTable table;

    SideBySide(String firstName, Evaluation first, String secondName, Evaluation second) {
        this.first = first;
        this.second = second;
        table = new HtmlTable().words("").figures(firstName, secondName, "Change");
    }

    SideBySide costs(CostUnit unit) {
        for (CostTerm term : CostTerm.values()) {
            row(term.label(), plan -> term.of(plan.costs()));
        }
        String total = unit.isMoney() && unit.label() != null ? unit.total() + " in " + unit.label() : unit.total();
        table.strongRow(figures(total, Evaluation::totalCost));
        row("Units below the highest demand", plan -> (double) plan.shortfall());
        row("Imbalance", Evaluation::imbalance);
        table.strongRow(figures("Objective", Evaluation::objective));
        return this;
    }

    SideBySide travel() {
        row("All trips", Evaluation::trips);
        row("Distance in metres", Evaluation::distance);
        row("Machines taken out of a cell", plan -> (double) plan.relocations());
        return this;
    }

    Tag tag() {
        return table.tag();
    }

    private void row(String label, ToDoubleFunction<Evaluation> figure) {
        if (Figures.shows(figure.applyAsDouble(first)) || Figures.shows(figure.applyAsDouble(second))) {
            table.row(figures(label, figure));
        }
    }

    private List<String> figures(String label, ToDoubleFunction<Evaluation> figure) {
        double before = figure.applyAsDouble(first);
        double after = figure.applyAsDouble(second);
        return List.of(
                label, Figures.amount(before), Figures.amount(after), Figures.signed(Saving.difference(after, before)));
    }
}
