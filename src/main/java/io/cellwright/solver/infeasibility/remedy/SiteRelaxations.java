package io.cellwright.solver.infeasibility.remedy;

import io.cellwright.model.Machine;
import io.cellwright.model.Site;
import io.cellwright.solver.infeasibility.remedy.Relaxation.Action;
import io.cellwright.solver.infeasibility.wording.Phrases;
import io.cellwright.solver.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What a planner can change about the sites, and about where machines may stand. */
final class SiteRelaxations {

    private SiteRelaxations() {}

    static RelaxationGroup sizes(Problem problem, int plenty) {
        List<Relaxation> relaxations = new ArrayList<>();
        List<Site> sites = problem.instance().sites();
        for (int index = 0; index < sites.size(); index++) {
            int site = index;
            String cell = Phrases.cell(problem, sites.get(site).cell() - 1);
            Integer size = sites.get(site).maxSize();
            if (size != null && size < Relaxations.LARGEST_CELL) {
                relaxations.add(new Relaxation(
                        new Action("raise the maxSize", null),
                        steps -> "of %s from %d to %d".formatted(cell, size, size + steps),
                        Math.min(plenty, Relaxations.LARGEST_CELL - size),
                        (variant, steps) -> variant.setOfSite(site, Site::maxSize, size + steps)));
            }
        }
        return new RelaxationGroup("the sites' maxSize", relaxations);
    }

    /** In whole square metres. */
    static RelaxationGroup areas(Problem problem, int plenty) {
        double largest = IntStream.range(0, problem.types())
                .mapToDouble(problem.locations()::footprint)
                .max()
                .orElse(0);
        List<Relaxation> relaxations = new ArrayList<>();
        List<Site> sites = problem.instance().sites();
        for (int index = 0; index < sites.size() && largest > 0; index++) {
            int site = index;
            String cell = Phrases.cell(problem, sites.get(site).cell() - 1);
            Double area = sites.get(site).area();
            if (area != null) {
                relaxations.add(new Relaxation(
                        new Action("raise the area", "leave out every site's area"),
                        steps -> "of %s from %s to %s"
                                .formatted(cell, Phrases.number(area), Phrases.number(Math.floor(area) + steps)),
                        (int) Math.min(1e9, Math.ceil(plenty * largest)),
                        (variant, steps) -> variant.setOfSite(site, Site::area, Math.floor(area) + steps)));
            }
        }
        return new RelaxationGroup("the sites' areas", relaxations);
    }

    /** A shared area is not offered to a type that does not list it. */
    static RelaxationGroup allowedCells(Problem problem) {
        List<Relaxation> relaxations = new ArrayList<>();
        for (int m = 0; m < problem.types(); m++) {
            for (int c = 0; c < problem.cells(); c++) {
                int type = m;
                int cell = c + 1;
                if (!problem.locations().allows(c, m) && !problem.locations().shared(c)) {
                    relaxations.add(Relaxation.whole(
                            new Action("allow", "allow every machine in every cell that is not shared"),
                            problem.machineId(m) + " in " + Phrases.cell(problem, c),
                            variant -> variant.allowIn(type, cell)));
                }
            }
        }
        return new RelaxationGroup("the machines' cells", relaxations);
    }

    static RelaxationGroup keptMachines(Problem problem) {
        return new RelaxationGroup(
                "the kept machines",
                IntStream.range(0, problem.types())
                        .filter(problem.transitions()::kept)
                        .mapToObj(m -> Relaxation.whole(
                                new Action("set keep to false for", "set keep to false for every machine"),
                                problem.machineId(m),
                                variant -> variant.setOfMachine(m, Machine::keep, false)))
                        .toList());
    }
}
