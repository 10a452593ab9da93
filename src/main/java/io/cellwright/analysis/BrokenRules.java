package io.cellwright.analysis;

import io.cellwright.model.Evaluator;
import io.cellwright.model.Instance;
import io.cellwright.model.Parameters;
import io.cellwright.model.Violation;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The rules of the floor that today's layout breaks. It is priced and tried as it stands all the same. */
public final class BrokenRules {

    private static final int MOST_NAMED = 5;

    private BrokenRules() {}

    /** In the evaluator's words. Empty where the shop has no layout today. */
    public static List<String> ofToday(Instance shop) {
        if (shop.initialLayout().isEmpty()) {
            return List.of();
        }
        return new Evaluator(shop, Parameters.DEFAULTS)
                .checkLayouts(Collections.nCopies(shop.periods().size(), shop.initialPlacements())).stream()
                        .map(Violation::detail)
                        .distinct()
                        .toList();
    }

    /** The first few in a sentence, if there are any. */
    public static Optional<String> sentence(Instance shop) {
        List<String> rules = ofToday(shop);
        if (rules.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("Today's layout breaks %s: %s."
                .formatted(
                        rules.size() == 1 ? "a rule" : rules.size() + " rules", Listing.of(rules, "; ", MOST_NAMED)));
    }
}
