package io.cellwright.rendering.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cellwright.analysis.Plans;
import io.cellwright.analysis.ProgressPoint;
import io.cellwright.analysis.RandomPlan;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.analysis.TwoBays;
import io.cellwright.model.Parameters;
import io.cellwright.rendering.page.Palette;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PictureTest {

    @ParameterizedTest
    @EnumSource
    void isWellFormedWhateverTheShop(Picture picture) throws Exception {
        List<SolvedPlan> plans = new ArrayList<>();
        plans.add(Plans.idle(Plans.idleShop(List.of("T1"), "", null, false), ""));
        plans.add(new RandomPlan(1, "<&\"'>\0\uDC00\uFFFF旋盤😀".repeat(20), 5, 3, 2, 2).solved(Parameters.DEFAULTS));
        plans.add(new RandomPlan(2, "", 300, 90, 30, 1).solved(Parameters.DEFAULTS));
        plans.add(new RandomPlan(3, "", 1, 1, 1, 60).solved(Parameters.DEFAULTS));
        if (picture == Picture.FLOOR) {
            plans.clear();
        }
        plans.add(new RandomPlan(4, "<&\"'>\0旋盤".repeat(20), 5, 3, 2, 2).solvedOnSites(Parameters.DEFAULTS));
        plans.add(new RandomPlan(5, "", 300, 90, 30, 1).solvedOnSites(Parameters.DEFAULTS));
        plans.add(new RandomPlan(6, "", 1, 1, 1, 1).solvedOnSites(Parameters.DEFAULTS));
        for (SolvedPlan plan : plans) {
            String svg = picture.svg(plan, 0);

            var root = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
                    .getDocumentElement();

            assertThat(root.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
            assertThat(svg).doesNotContain("NaN", "Infinity", "width=\"-", "height=\"-");
        }
    }

    @Test
    void aCellKeepsItsColourAndPlaceWhenOthersComeAndGo() {
        SolvedPlan plan = Plans.idle(Plans.idleShop(List.of("T1", "T2"), "", null, false), "AB||A", "|B|A");

        List<String> looks = IntStream.range(0, 2)
                .mapToObj(period -> parse(Picture.CELLS, plan, period)
                        .selectFirst("text:containsOwn(Cell 3)")
                        .parent()
                        .parent())
                .map(card -> card.attr("transform") + card.child(1).attr("fill"))
                .toList();

        assertThat(looks).containsOnly("translate(0 100)" + Palette.cell(3));
    }

    @Test
    void theCellsShowTheirMachinesLoadsAndFlows() {
        assertThat(parse(Picture.CELLS, Plans.printed(), 0).select("title").eachText())
                .contains("3 × M1: 5,040 of 6,750 hours", "Cell 1 to cell 2: 23 trips, 2,304 units");
    }

    @Test
    void theFloorIsToScaleWithTodayBesideThePlan() {
        Document floor = parse(Picture.FLOOR, TwoBays.solved("EUR", null, null), 0);
        Element west = floor.selectFirst("title:containsOwn(West: Saw, Drill) + rect");
        Element east = floor.selectFirst("title:containsOwn(East: empty) + rect");
        double pixelsAMetre = (centre(east) - centre(west)) / 30;

        assertThat(number(east, "width") * number(east, "height") / pixelsAMetre / pixelsAMetre)
                .isCloseTo(25, within(0.1));
        assertThat(floor.text())
                .contains("Today's layout, May: 20 trips, 500 m", "This plan, May: 20 trips, 200 m", "East: Drill");
        assertThat(floor.select("title:containsOwn(Between) + path").eachAttr("stroke-width"))
                .containsExactly("7", "7", "14");
    }

    @Test
    void noTwoSitesOverlapWhereverTheyLie() {
        for (int seed = 0; seed < 50; seed++) {
            SolvedPlan plan = new RandomPlan(seed, "", 1, 1, 12, 1).solvedOnSites(Parameters.DEFAULTS);
            List<Box> boxes = SiteShapes.of(plan.instance().sites()).stream()
                    .map(shape -> shape.core().grown(-1e-9))
                    .toList();

            assertThat(boxes)
                    .allSatisfy(
                            box -> assertThat(boxes).filteredOn(box::overlaps).hasSize(1));
        }
    }

    @Test
    void theMatrixMarksExceptionalElementsByShape() {
        Document matrix = parse(Picture.MATRIX, Plans.printed(), 0);

        assertThat(matrix.text()).contains("T1: 5 parts, 3 exceptional elements, grouping efficacy 39%");
        // Seven squares in the block, a cross where P1 travels, and rings where P2 and P4 split.
        assertThat(Stream.of(Palette.INK, Palette.ALERT, Palette.series(0))
                        .map(colour -> matrix.selectFirst("path[stroke=" + colour + "]:not([stroke-opacity])")
                                .attr("d"))
                        .map(path ->
                                path.chars().filter(letter -> letter == 'M').count()))
                .containsExactly(7L, 1L, 2L);
    }

    @Test
    void aWildFirstPlanDoesNotFlattenTheProgress() {
        SolvedPlan plan = Plans.idle(Plans.idleShop(List.of("T1"), "", null, false), "A");
        List<ProgressPoint> history =
                List.of(new ProgressPoint(0.5, 90_000.0, null), new ProgressPoint(4, 1051.0, 1000.0));
        SolvedPlan solved = new SolvedPlan(
                plan.instance(),
                plan.parameters(),
                plan.plan(),
                plan.evaluation(),
                1000.0,
                null,
                null,
                false,
                null,
                history,
                Plans.MADE);

        assertThat(parse(Picture.PROGRESS, solved, 0)
                        .select("text[text-anchor=end]")
                        .eachText())
                .containsExactly("1,000", "1,050", "1,100", "1,150", "1,200", "1,250");
    }

    private static Document parse(Picture picture, SolvedPlan plan, int period) {
        return Jsoup.parse(picture.svg(plan, period), Parser.xmlParser());
    }

    private static double centre(Element rectangle) {
        return number(rectangle, "x") + number(rectangle, "width") / 2;
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.attr(attribute));
    }
}
