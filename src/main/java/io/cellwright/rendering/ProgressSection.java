package io.cellwright.rendering;

import io.cellwright.analysis.ProgressPoint;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.rendering.page.Html;
import io.cellwright.rendering.page.Tag;
import io.cellwright.rendering.picture.ProgressPicture;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How the plan and the bound improved, and which stages of the solver gave the last of each. */
final class ProgressSection {

    private ProgressSection() {}

    static List<Tag> of(SolvedPlan solved) {
        String caption = (solved.bound() == null
                        ? ""
                        : "The best possible %s lies between the two lines. ".formatted(Verdict.rival(solved)))
                + "Early values may be off the scale.";
        List<Tag> section = new ArrayList<>(List.of(Html.figure(ProgressPicture.draw(solved), caption)));
        origin(solved.history(), ProgressPoint::objective, ProgressPoint::planStage)
                .ifPresent(origin -> section.add(Html.note("This plan came from " + origin)));
        origin(solved.history(), ProgressPoint::bound, ProgressPoint::boundStage)
                .filter(origin -> solved.bound() != null)
                .ifPresent(origin -> section.add(Html.note("The bound came from " + origin)));
        return section;
    }

    /** Of the first point that has the last figure. Empty where that point names no stage. */
    private static Optional<String> origin(
            List<ProgressPoint> history,
            Function<ProgressPoint, @Nullable Double> figure,
            Function<ProgressPoint, @Nullable String> stage) {
        Double last = figure.apply(history.get(history.size() - 1));
        return history.stream()
                .filter(point -> last != null && last.equals(figure.apply(point)))
                .findFirst()
                .filter(point -> stage.apply(point) != null)
                .map(point -> String.format(
                        Locale.ROOT, "the stage “%s”, after %,.1f seconds.", stage.apply(point), point.seconds()));
    }
}
