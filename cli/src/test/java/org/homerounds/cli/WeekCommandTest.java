package org.homerounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;
import org.homerounds.formats.json.Json;
import org.homerounds.formats.json.WeekJson;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.verify.WeekVerifier;
import org.homerounds.model.week.Contract;
import org.homerounds.model.week.MovableVisit;
import org.homerounds.model.week.Week;
import org.homerounds.model.week.WeekPlaces;
import org.homerounds.model.week.WeekPlan;
import org.homerounds.model.week.WeekTotals;
import org.homerounds.roads.StraightLine;
import org.homerounds.roads.Surveyor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeekCommandTest {
    @TempDir
    Path folder;

    private Week example() throws IOException {
        Files.copy(Path.of("../examples/week.json"), folder.resolve("week.json"));
        return WeekJson.read(Files.readAllBytes(folder.resolve("week.json")));
    }

    private WeekPlan planned(Week week, String options) throws IOException {
        Files.write(folder.resolve("edited.json"), WeekJson.write(week));
        Run.ok(folder, "week ./edited.json --out ./plans.json --iterations 2000" + options);
        return Json.read(Files.readAllBytes(folder.resolve("plans.json")), WeekPlan.class);
    }

    @Test
    void theExampleIsMadeInFullAtSteadyTimes() throws IOException {
        WeekTotals totals = planned(example(), "").totals();

        assertThat(totals.visited()).isEqualTo(8);
        assertThat(totals.unvisited()).isZero();
        assertThat(totals.shareWithin30()).isOne();
    }

    @Test
    void aVisitMadeTooSeldomIsReportedBesideTheDaysWithItsReason() throws IOException {
        Week week = example();
        WeekPlan plan = planned(
                week.withContracts(week.caregivers().stream()
                        .map(id -> new Contract(id, 0.0, 0))
                        .toList()),
                "");

        assertThat(plan.shortfalls()).singleElement().satisfies(shortfall -> {
            assertThat(shortfall.missedOn()).hasSize(2);
            assertThat(shortfall.reason()).isEqualTo(Reason.CONTRACT_LIMIT);
        });
        assertThat(plan.days()).allMatch(day -> day.plan().unvisited().size() == 2);
        assertThat(plan.totals().unvisited()).isEqualTo(8);
    }

    @Test
    void theVerifierFindsEachRuleOfTheWeekBroken() throws IOException {
        Week week = example();
        WeekPlan plan = planned(week, "");
        Travel travel = new Surveyor(new StraightLine()).measure(new WeekPlaces(week).sites());
        Function<Week, List<String>> against = other -> WeekVerifier.faults(other, plan, travel::length);
        MovableVisit shower = week.movableVisits().get(0);
        String first = plan.days().get(0).plan().routes().get(0).caregiver();
        LocalDateTime night = week.firstDate().atStartOfDay();
        List<Contract.OtherWork> duty = List.of(new Contract.OtherWork(night, night.plusHours(4), 0));
        Function<Contract, List<String>> under = contract -> against.apply(week.withContracts(List.of(contract)));

        assertThat(against.apply(week)).isEmpty();
        assertThat(under.apply(new Contract(first, 10.0, 0)))
                .singleElement()
                .asString()
                .contains("works more");
        assertThat(under.apply(new Contract(first, null, 241.0, 0, duty)))
                .singleElement()
                .asString()
                .contains("in the week from");
        assertThat(under.apply(new Contract(first, null, null, 11, duty)))
                .singleElement()
                .asString()
                .contains("too little rest");
        for (MovableVisit stricter : List.of(
                MovableVisit.timesOn(shower.visit(), 1, 1, List.of()),
                MovableVisit.timesOn(shower.visit(), 3, 1, List.of()),
                MovableVisit.timesOn(shower.visit(), 2, 3, List.of()),
                MovableVisit.onOneOf(
                        shower.visit(),
                        List.of(week.dates().subList(0, 2), week.dates().subList(1, 3))))) {
            assertThat(against.apply(week.withMovableVisits(List.of(stricter))))
                    .singleElement()
                    .asString()
                    .contains("no choice of its dates");
        }
    }

    @Test
    void nextWeekKeepsThisWeeksCaregiversAndTimesThoughSomePatientsAreNew() throws IOException {
        String recipe = "generate --week 30 --seed 3 --cache ./cache ";
        Run.ok(folder, recipe + "--date 2027-03-22 --out ./one.json");
        Run.ok(folder, recipe + "--date 2027-03-29 --replace 0.07 --out ./two.json");
        Run.ok(folder, "week ./one.json --out ./first.json --iterations 8000");

        String said = Run.ok(
                folder, "week ./two.json --out ./second.json --iterations 4000 --seed 2 --based-on ./first.json");

        assertThat(said).contains("unvisited: 0").containsPattern("Kept .* (9\\d|100)\\.\\d%");
    }

    @Test
    void aWeekInPlaceOfItsPlansIsRefused() throws IOException {
        example();

        assertThat(Run.refused(folder, "week ./week.json --out ./plans.json --based-on ./week.json"))
                .contains("days[0].plan: is missing");
        assertThat(Run.refused(folder, "week ./week.json --out ./week.json")).contains("would be replaced");
    }

    @Test
    void aPeriodicFileGetsTheBestOfItsPatterns() throws IOException {
        // The second customer can come only on the first day, and the far third is on its way.
        Files.writeString(folder.resolve("tiny.pvrp"), """
                1 1 3 2
                0 10
                0 10
                0 0 0 0 0 0 0
                1 0 -5 0 9 1 2 1 2
                2 30 40 2 4 1 1 2
                3 15 20 1 4 1 2 1 2
                """);

        Run.ok(folder, "solve ./tiny.pvrp --out ./out --iterations 500");

        List<String> lines = Files.readAllLines(folder.resolve("out/tiny.res"));
        assertThat(lines).hasSize(3).startsWith("110.00").endsWith("2 1 10.00 9 0 1 0");
        assertThat(lines.get(1)).startsWith("1 1 103.00 8 0 ");
    }

    @Test
    void aPatternBeyondTheDaysIsRefusedByItsLine() throws IOException {
        Files.writeString(folder.resolve("bad.pvrp"), "1 1 1 1\n0 10\n0 0 0 0 0 0 0\n1 3 4 0 1 1 1 2\n");

        assertThat(Run.refused(folder, "solve ./bad.pvrp --out ./out")).contains("line 4: the pattern 2");
    }
}
