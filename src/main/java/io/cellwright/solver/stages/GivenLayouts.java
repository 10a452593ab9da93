package io.cellwright.solver.stages;

import io.cellwright.model.Parameters;
import io.cellwright.model.Placement;
import io.cellwright.model.Plan;
import io.cellwright.model.Violation;
import io.cellwright.solver.Baseline;
import io.cellwright.solver.Infeasibility;
import io.cellwright.solver.infeasibility.Diagnosis;
import io.cellwright.solver.infeasibility.proof.HourShortages;
import io.cellwright.solver.infeasibility.proof.Supply;
import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.termination.Deadline;
import io.cellwright.solver.tuning.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The layouts that the planner brings: a fixed one, today's, and an earlier plan's. */
public final class GivenLayouts {
    private final SolveContext context;

    public GivenLayouts(SolveContext context) {
        this.context = context;
    }

    /** Solves for the routing alone. Gives the reason where the layout admits no plan. */
    public Optional<Infeasibility> routeFixed(List<List<Placement>> rows, Deadline deadline) {
        List<Violation> violations = context.incumbent().evaluator().checkLayouts(rows);
        Layout layout = Layout.of(context.problem(), rows);
        if (violations.isEmpty()) {
            context.offerAtOnce(Stage.FIXED_LAYOUT, layout);
        }
        priceBaseline(deadline.share(0.6));
        if (!violations.isEmpty()) {
            return Optional.of(Diagnosis.ofBrokenRules(violations));
        }
        LayoutPricing pricing = new LayoutPricing(context, layout, deadline);
        if (!pricing.overloadedPeriods().isEmpty()) {
            return Optional.of(Diagnosis.ofFixedLayout(context.problem(), layout, deadline));
        }
        Runnable report = () -> {
            pricing.offer(Stage.FIXED_LAYOUT);
            context.incumbent().prove(Stage.FIXED_LAYOUT, pricing.bound());
        };
        report.run();
        pricing.refine(deadline, report);
        return Optional.empty();
    }

    /** Prices today's layout kept through all periods. Where it keeps the rules, that is also a plan to start from. */
    public void priceBaseline(Deadline deadline) {
        if (context.incumbent().awaitsBaseline()) {
            context.incumbent().priceBaseline(baseline(deadline));
        }
    }

    /** Empty where the time does not suffice for the best routing, since a worse one would overstate the saving. */
    private Optional<Baseline> baseline(Deadline deadline) {
        Layout today = Layout.today(context.problem());
        LayoutPricing pricing = new LayoutPricing(context, today, deadline.share(0.6));
        List<String> overloaded = pricing.overloadedPeriods();
        Parameters parameters = context.problem().parameters();
        if (!overloaded.isEmpty() && parameters.maxUtilization() < 1) {
            double needed = neededUtilization(today);
            return new GivenLayouts(context.with(parameters.withMaxUtilization(needed)))
                    .baseline(deadline)
                    .map(priced -> atUtilization(priced, needed));
        }
        List<String> broken =
                pricing.brokenRules().stream().map(Violation::detail).distinct().toList();
        if (!overloaded.isEmpty()) {
            Stream<String> lacking = overloaded.stream()
                    .map(
                            "in period %s, today's machines cannot make the parts that cannot be subcontracted"
                                    ::formatted);
            return Optional.of(
                    new Baseline(null, Stream.concat(broken.stream(), lacking).toList()));
        }
        if (!context.profile().counted()) {
            pricing.refine(deadline.share(0.1), () -> {});
        }
        if (broken.isEmpty() && context.request().fixedLayout() == null) {
            pricing.offer(Stage.TODAYS_LAYOUT);
        }
        return pricing.evaluation()
                .filter(priced -> pricing.routed())
                .map(priced -> new Baseline(priced, broken, null, pricing.plan().orElseThrow()));
    }

    /** The lowest utilization above the job's, in hundredths, at which counting finds no lack of hours; or else 1. */
    private double neededUtilization(Layout layout) {
        Problem problem = context.problem();
        int failing = (int) Math.floor(100 * problem.parameters().maxUtilization() + 1e-9);
        int passing = 100;
        while (passing - failing > 1) {
            int middle = (failing + passing) / 2;
            Problem variant =
                    new Problem(problem.instance(), problem.parameters().withMaxUtilization(middle / 100.0));
            if (HourShortages.of(variant, Supply.of(layout)).findAny().isPresent()) {
                failing = middle;
            } else {
                passing = middle;
            }
        }
        return passing / 100.0;
    }

    private static Baseline atUtilization(Baseline priced, double utilization) {
        if (priced.evaluation() == null || priced.maxUtilization() != null) {
            return priced;
        }
        return new Baseline(priced.evaluation(), priced.obstacles(), utilization, priced.plan());
    }

    /** Offers the plans that take no time, and gives the layout that the search starts from. */
    public Layout offerFirstPlans() {
        Optional<Plan> earlier = Optional.ofNullable(context.request().startFrom());
        earlier.ifPresent(plan -> context.incumbent().offer(Stage.START_PLAN, plan));
        Layout start = earlier.map(this::layoutOf)
                .filter(this::keepsRelocationLimit)
                .orElseGet(context.construction()::firstLayout);
        context.offerAtOnce(Stage.FIRST_PLAN, start);
        if (!context.problem().instance().initialLayout().isEmpty()) {
            context.offerAtOnce(Stage.TODAYS_LAYOUT, Layout.today(context.problem()));
        }
        if (!context.hasPlan()) {
            context.offerAtOnce(Stage.FIRST_PLAN, context.construction().withoutPurchases());
        }
        return start;
    }

    /** A search takes longer to undo relocations beyond the limit than to find the best few from today's layout. */
    private boolean keepsRelocationLimit(Layout layout) {
        return context.incumbent().evaluator().checkLayouts(layout.rows()).stream()
                .noneMatch(violation -> violation.rule() == Violation.Rule.RELOCATION_LIMIT);
    }

    /** An earlier plan's layout. Periods are matched by label, and by position where no label is known. */
    private Layout layoutOf(Plan earlier) {
        Map<String, List<Placement>> byLabel = new HashMap<>();
        earlier.periods().forEach(period -> byLabel.put(period.period(), period.layout()));
        List<String> labels = context.problem().instance().periods();
        if (labels.stream().noneMatch(byLabel::containsKey)) {
            return Layout.of(context.problem(), earlier.layouts());
        }
        List<List<Placement>> rows = new ArrayList<>();
        for (String label : labels) {
            rows.add(byLabel.getOrDefault(
                    label, rows.isEmpty() ? earlier.layouts().get(0) : rows.get(rows.size() - 1)));
        }
        return Layout.of(context.problem(), rows);
    }
}
