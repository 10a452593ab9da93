package io.cellwright.rendering;

import io.cellwright.model.Instance;
import io.cellwright.rendering.page.Html;
import io.cellwright.rendering.page.Page;
import io.cellwright.solver.Infeasibility;
import io.cellwright.solver.Outcome;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The report of a solve that has no plan. */
public record NoPlanReport(Instance shop, boolean fixedLayout, Instant asOf) {

    /** The page for a solve that ran to its end. */
    public String html(Outcome outcome, @Nullable Infeasibility infeasibility) {
        if (outcome != Outcome.INFEASIBLE) {
            return html(
                    "No plan was found",
                    List.of(
                            "The solve ended with neither a plan nor a proof that none exists.",
                            "Try a longer time limit or a lower α, or give more parts a subcontracting price."));
        }
        Page page = fixedLayout
                ? page(
                        "The given layout allows no plan",
                        List.of(
                                "It is proven that no plan with this layout meets the demand within the rules and limits. Another layout may."))
                : page(
                        "No plan is possible",
                        List.of(
                                "It is proven that no plan meets the demand within the rules and limits. More time would not help."));
        if (infeasibility != null && !infeasibility.causes().isEmpty()) {
            List<String> causes = infeasibility.causes().stream()
                    .map(Infeasibility.Cause::detail)
                    .toList();
            page.section("causes", "Why", List.of(Html.bullets(causes)));
        }
        if (infeasibility != null && !infeasibility.remedies().isEmpty()) {
            page.section("remedies", "What would mend it", List.of(Html.bullets(infeasibility.remedies())));
        }
        return page.html();
    }

    /** The page for a solve that has no plan for some other reason, which the paragraphs give. */
    public String html(String heading, List<String> paragraphs) {
        return page(heading, paragraphs).html();
    }

    private Page page(String heading, List<String> paragraphs) {
        return Report.page(shop, asOf)
                .section(
                        "answer",
                        heading,
                        paragraphs.stream().map(Html::paragraph).toList());
    }
}
