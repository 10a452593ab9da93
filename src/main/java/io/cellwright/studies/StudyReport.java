package io.cellwright.studies;

import io.cellwright.jobs.Job;
import io.cellwright.jobs.JobStatus;
import io.cellwright.rendering.Report;
import io.cellwright.rendering.page.Figures;
import io.cellwright.rendering.page.Html;
import io.cellwright.rendering.page.Page;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report of a study, as a self-contained and printable HTML page. */
final class StudyReport {
    private static final int MOST_VALUES_NAMED = 12;

    private StudyReport() {}

    static String html(Findings findings) {
        Page page = new Page("Study", Report.title(findings.instance()), subtitle(findings));
        notice(findings.jobs()).ifPresent(text -> page.add(Html.notice(text)));
        page.section("answer", "The answer", SummarySection.of(findings));
        if (!findings.results().isEmpty()) {
            page.section("alpha", "Cost against α", StudyCharts.costAgainstAlpha(findings))
                    .section("trade-offs", "Trade-offs", StudyCharts.tradeOffs(findings))
                    .section("layouts", "Where the layout changes", LayoutSection.of(findings));
        }
        return page.section("runs", "All runs", RunsSection.of(findings)).html();
    }

    private static String subtitle(Findings findings) {
        return Stream.of(Dial.values())
                .map(dial -> dial.symbol() + " = "
                        + Html.listed(
                                findings.grid().values(dial).stream()
                                        .map(Figures::exact)
                                        .toList(),
                                MOST_VALUES_NAMED))
                .collect(Collectors.joining(
                        " · ", Figures.counted(findings.jobs().size(), "run") + " · ", ""));
    }

    private static Optional<String> notice(List<Job> jobs) {
        long done =
                jobs.stream().filter(job -> job.status() == JobStatus.SUCCEEDED).count();
        String progress = "%d of %s ran to the end".formatted(done, Figures.counted(jobs.size(), "run"));
        return switch (Study.statusOf(jobs)) {
            case QUEUED, RUNNING ->
                Optional.of("This study has not ended: so far " + progress + ". Load the report again for more.");
            case CANCELLED -> Optional.of("This study was stopped early: " + progress + ".");
            case FAILED -> Optional.of("Only " + progress + ". The reports of the others say why they failed.");
            case SUCCEEDED -> Optional.empty();
        };
    }
}
