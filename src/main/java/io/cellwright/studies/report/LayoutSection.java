package io.cellwright.studies.report;

import io.cellwright.rendering.page.Html;
import io.cellwright.rendering.page.HtmlTable;
import io.cellwright.rendering.page.Palette;
import io.cellwright.rendering.page.Tag;
import io.cellwright.studies.Grid;
import io.cellwright.studies.StudyParameter;
import io.cellwright.studies.report.StudyResults.Result;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Which runs share a layout, and what changes on the floor from one value of a parameter to the next. */
final class LayoutSection {
    private LayoutSection() {}

    static List<Tag> of(StudyResults study) {
        if (study.results().stream().allMatch(result -> result.layout() == 0)) {
            return List.of(Html.paragraph("Nowhere: in all runs that have a plan, the same machines stand together."));
        }
        return List.of(
                Html.paragraph("Runs with the same letter have the same machines in the same cells in every period."),
                map(study),
                changes(study),
                Html.note("Each row describes its largest change. Where several layouts cost about the same,"
                        + " machines may stand elsewhere without a gain; other machines are the surer sign."));
    }

    /** A layout's letter, on a colour of its own. */
    static Tag badge(Result result) {
        return Tag.of("span", "cell")
                .with("style", "background:" + Palette.tint(Palette.series(result.layout()), 0.35))
                .text(result.layoutName());
    }

    /** The parameter with the fewest values would give the longest table, so the one with the most runs across. */
    private static Tag map(StudyResults study) {
        Grid grid = study.grid();
        StudyParameter across = Collections.max(
                grid.varied(),
                Comparator.comparingInt(parameter -> grid.values(parameter).size()));
        HtmlTable table = new HtmlTable().words("");
        grid.values(across).forEach(value -> table.words(across.symbol() + " = " + StudyParameter.text(value)));
        for (List<Result> line : study.linesAlong(across)) {
            Tag[] row = new Tag[1 + grid.values(across).size()];
            Arrays.fill(row, Tag.of("span").text("–"));
            String others = study.others(across, line.get(0).parameters());
            row[0] = Tag.of("span").text(others.isEmpty() ? "Layout" : others);
            line.forEach(result -> row[1 + grid.step(across, result.parameters())] = badge(result));
            table.richRow(row);
        }
        return table.tag();
    }

    private static Tag changes(StudyResults study) {
        HtmlTable table = new HtmlTable().words("Raising", "The layout changes", "Runs", "What changes");
        for (StudyParameter parameter : study.grid().varied()) {
            LayoutChange.along(study, parameter).forEach((position, pairs) -> table.richRow(row(parameter, pairs)));
        }
        return table.tag();
    }

    private static Tag[] row(StudyParameter parameter, List<LayoutChange> pairs) {
        LayoutChange largest = Collections.max(pairs, Comparator.comparingInt(LayoutChange::size));
        long changed = pairs.stream().filter(pair -> pair.size() > 0).count();
        String rise = "%s from %s to %s"
                .formatted(
                        parameter.symbol(),
                        StudyParameter.text(parameter.of(largest.from().parameters())),
                        StudyParameter.text(parameter.of(largest.to().parameters())));
        String often = changed == pairs.size() ? "yes" : "in %d of %d cases".formatted(changed, pairs.size());
        if (changed == 0) {
            return new Tag[] {unbroken(rise), unbroken("no"), Tag.of("span"), Tag.of("span")};
        }
        String comparison = "%s/comparison/%s/report"
                .formatted(largest.from().jobId(), largest.to().jobId());
        Tag runs = RunsSection.link(
                comparison,
                largest.from().number() + "\u00a0and\u00a0" + largest.to().number());
        return new Tag[] {unbroken(rise), unbroken(often), runs, Tag.of("span").text(largest.describe())};
    }

    private static Tag unbroken(String text) {
        return Tag.of("span").with("style", "white-space:nowrap").text(text);
    }
}
