package io.cellwright.rendering;

import io.cellwright.analysis.MachineChange;
import io.cellwright.analysis.PartVolume;
import io.cellwright.analysis.PeriodAnalysis;
import io.cellwright.analysis.PlanAnalysis;
import io.cellwright.model.Instance;
import io.cellwright.rendering.page.Figures;
import io.cellwright.rendering.page.Html;
import io.cellwright.rendering.page.Tag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** What to buy, move, retire and subcontract in each period. Every machine is listed, however large the shop. */
final class ActionsSection {

    private static final int MOST_PARTS_NAMED = 10;

    private ActionsSection() {}

    static List<Tag> of(Instance instance, PlanAnalysis analysis) {
        List<Tag> content = new ArrayList<>();
        for (PeriodAnalysis period : analysis.periods()) {
            content.add(period(period, content.isEmpty() && instance.freeFirstPeriod()));
        }
        content.add(Html.note(
                "Coloured numbers are cells. Machines change at the start of a period. A retired machine is gone:"
                        + " if the plan needs one again, it buys it again."));
        return content;
    }

    private static Tag period(PeriodAnalysis period, boolean free) {
        List<Tag> lines = new ArrayList<>();
        line(lines, "Buy", period.bought());
        line(lines, "Install from stock", period.installed());
        line(lines, "Move", period.moved());
        line(lines, "Retire", period.retired());
        String money = free
                ? "setting up the first period is not charged"
                : "purchases %s · relocation %s"
                        .formatted(
                                Figures.amount(period.costs().purchase()),
                                Figures.amount(period.costs().relocation()));
        Tag heading = Tag.of("h3")
                .add(Html.id(period.period()), Tag.of("small").text(lines.isEmpty() ? "no machine changes" : money));
        lines.addAll(subcontracting(period));
        return Tag.of("div", "actions").add(heading, Tag.of("dl").add(lines));
    }

    private static void line(List<Tag> lines, String verb, List<MachineChange> changes) {
        if (changes.isEmpty()) {
            return;
        }
        Tag items = Tag.of("dd");
        changes.stream()
                .collect(Collectors.groupingBy(MachineChange::machine, LinkedHashMap::new, Collectors.toList()))
                .forEach((machine, ofType) -> items.add(item(machine, ofType)).text(" "));
        lines.add(Tag.of("dt").text(verb + " ").add(Tag.of("small").text(Figures.amount((double) count(changes)))));
        lines.add(items);
    }

    /** Such as "3 × M1 into 2× [1], [4]". */
    private static Tag item(String machine, List<MachineChange> changes) {
        Tag item = Tag.of("span", "item")
                .add(Tag.of("b").text(count(changes) + " × ").add(Html.id(machine)));
        String separator = " ";
        for (MachineChange change : changes) {
            Integer from = change.fromCell();
            Integer to = change.toCell();
            item.text(separator + (changes.size() > 1 && change.count() > 1 ? change.count() + " " : ""));
            if (from != null) {
                item.text("from ").add(Html.cell(from));
            }
            if (to != null) {
                item.text(from == null ? "into " : " to ").add(Html.cell(to));
            }
            if (from == null && to == null) {
                item.text("from stock");
            }
            separator = ", ";
        }
        return item;
    }

    private static List<Tag> subcontracting(PeriodAnalysis period) {
        List<PartVolume> parts = period.volumes().stream()
                .filter(FigureSections::subcontracted)
                .sorted(Comparator.comparingDouble(PartVolume::subcontracted).reversed())
                .toList();
        if (parts.isEmpty()) {
            return List.of();
        }
        Tag items = Tag.of("dd");
        parts.stream()
                .limit(MOST_PARTS_NAMED)
                .forEach(part -> items.add(Tag.of("span", "item")
                                .add(Tag.of("b").add(Html.id(part.part())))
                                .text(" %s of %s"
                                        .formatted(
                                                Figures.amount(part.subcontracted()),
                                                Figures.counted(part.quantity(), "unit"))))
                        .text(" "));
        if (parts.size() > MOST_PARTS_NAMED) {
            items.text("and " + Figures.counted(parts.size() - MOST_PARTS_NAMED, "more part"));
        }
        return List.of(
                Tag.of("dt").text("Subcontract ").add(Tag.of("small").text(Figures.counted(parts.size(), "part"))),
                items);
    }

    private static long count(List<MachineChange> changes) {
        return changes.stream().mapToLong(MachineChange::count).sum();
    }
}
