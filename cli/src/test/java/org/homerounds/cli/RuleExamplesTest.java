package org.homerounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.CostParts;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.PlanMap;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.Remedy;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Unvisited;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file of examples/rules shows its rule at work. */
class RuleExamplesTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("homerounds.home"), "examples", "rules");

    @TempDir
    private Path folder;

    private Plan plan;

    @Test
    void twoCaregiversStartTogetherOrNotAtAll() throws IOException {
        plan("two-caregivers");

        assertThat(stop("v1").start()).isEqualTo(stop("v2").start());
        assertThat(List.of(caregiver("v1"), caregiver("v2"))).containsExactly("c1", "c2");
        assertThat(plan.unvisited())
                .extracting(Unvisited::reason)
                .containsExactly(Reason.TIED, Reason.NOBODY_QUALIFIED);
        assertThat(plan.unvisited()).allMatch(Unvisited::isImpossible);
    }

    @Test
    void aGapRunsFromTheEndOfTheFirstVisit() throws IOException {
        plan("one-after-another");

        assertThat(Duration.between(stop("v1").end(), stop("v2").start())).hasMinutes(30);
    }

    @Test
    void aPatientsVisitsTakeTurns() throws IOException {
        plan("one-at-a-time");

        assertThat(stop("v1").start()).isEqualTo(stop("v2").end());
    }

    @Test
    void aSoftWindowIsPassedAtACost() throws IOException {
        assertThat(plan("soft-window").lateness()).isEqualTo(2 * 10 * 60);
    }

    @Test
    void aCriticalVisitOutweighsSeveralAndThoseThatCanWaitGoFirst() throws IOException {
        plan("priorities");

        assertThat(plan.unvisited()).extracting(Unvisited::visit).containsExactly("v3", "v4");
    }

    @Test
    void overtimeCostsAndStopsAtItsCap() throws IOException {
        assertThat(plan("overtime").overtime()).isEqualTo(2 * 15 * 60);
        assertThat(plan.unvisited())
                .extracting(Unvisited::remedy)
                .containsExactly(new Remedy(Remedy.Change.START_SHIFT_EARLIER, "c1", 135));
    }

    @Test
    void everyBreakIsTakenAndHasItsOwnCalendarEntry() throws IOException {
        plan("several-breaks");
        Run.ok(folder, "plan ./day.json --iterations 500 --out ./plan.ics");

        assertThat(breaks(0)).containsExactly(15L, 30L);
        assertThat(Files.readAllLines(folder.resolve("plan.ics")))
                .filteredOn(line -> line.startsWith("UID"))
                .hasSize(4)
                .doesNotHaveDuplicates();
    }

    @Test
    void onlyALongDayOwesABreak() throws IOException {
        plan("owed-break");

        assertThat(plan.unvisited()).isEmpty();
        assertThat(breaks(0)).containsExactly(30L);
        assertThat(breaks(1)).isEmpty();
    }

    @Test
    void theSpringNightIsAnHourTooShortForBothVisits() throws IOException {
        plan("night-spring");

        assertThat(plan.unvisited()).extracting(Unvisited::reason).containsExactly(Reason.CROWDED_OUT);
        assertThat(plan.routes().get(0).stops())
                .first()
                .extracting(stop -> stop.start().toString())
                .isEqualTo("2027-03-28T01:20+01:00");
        assertThat(plan.routes().get(0).stops())
                .last()
                .extracting(stop -> stop.end().getOffset().getId())
                .isEqualTo("+02:00");
    }

    @Test
    void theAutumnNightHasAnHourMore() throws IOException {
        plan("night-autumn");

        assertThat(stop("v2").start()).hasToString("2027-10-31T02:40+02:00");
        assertThat(stop("v2").end()).hasToString("2027-10-31T04:50+01:00");
    }

    @Test
    void wishesAreMetWhereTheyCanBe() throws IOException {
        assertThat(plan("wishes").wishes()).isEqualTo(20 * 60);
        assertThat(Stream.of("v1", "v2", "v3", "v4").map(this::caregiver)).containsExactly("c2", "c1", "c2", "c1");
    }

    @Test
    void familiarFacesAreWorthADetourUnderTheirPresetAlone() throws IOException {
        plan("familiar-faces");
        assertThat(Stream.of("v1", "v2").map(this::caregiver)).containsExactly("c1", "c2");

        plan("familiar-faces", "--preset", "least-travel");
        assertThat(plan.routes()).hasSize(1);
    }

    @Test
    void anEvenLoadSharesTheWork() throws IOException {
        plan("even-load");

        assertThat(plan.routes()).extracting(route -> route.stops().size()).containsExactly(4, 4);
    }

    @Test
    void everydayPaysTravelToSaveWaiting() throws IOException {
        plan("everyday", "--preset", "least-travel");
        assertThat(plan.totals().waitingSeconds()).isEqualTo(361 * 60);

        plan("everyday");
        assertThat(plan.totals().waitingSeconds()).isZero();
    }

    @Test
    void cautionBuysPunctualityWithTravel() throws IOException {
        plan("cautious", "--preset", "least-travel");
        // With no slack, it is on time when the visit before it is shorter than its mean: a little over half the time.
        assertThat(stop("v2").onTimeChance()).isBetween(0.48, 0.62);

        plan("cautious");
        assertThat(stop("v2").onTimeChance()).isEqualTo(1);
    }

    @Test
    void aRouteAndItsMapStartAndEndAtHome() throws IOException {
        assertThat(plan("from-home").travel()).isEqualTo(240);

        Day day = DayJson.read(Files.readAllBytes(folder.resolve("day.json")));
        Location home = day.caregivers().get(0).ends().startLocation();
        assertThat(PlanMap.of(day, plan).trails().get(0).locations())
                .containsExactly(home, day.visits().get(0).location(), home);
    }

    @Test
    void aCrowdedOutVisitIsToldTheSmallestChange() throws IOException {
        plan("crowded-out");

        JsonNode left = Json.read(Files.readAllBytes(folder.resolve("plan.json")), JsonNode.class)
                .at("/unvisited/0");
        assertThat(left.get("impossible")).hasToString("false");
        assertThat(left.get("remedy")).hasToString("{\"change\":\"close-window-later\",\"minutes\":20}");
        assertThat(left.get("message").asText()).endsWith("Close its window 20 minutes later, and it fits.");
    }

    @Test
    void thePresetsAreComparedOnAnyDay() throws IOException {
        plan("cautious");

        assertThat(Run.ok(folder, "presets ./day.json --iterations 200 --days 2"))
                .contains("| least-travel | 2 | 30.0 | 0.4", "| cautious | 2 | 40.0 | 0.00 |", "over 2 days");
    }

    @Test
    void whoeverFetchesTheKeyGoesToTheDoor() throws IOException {
        assertThat(plan("same-caregiver").travel()).isEqualTo(66 * 60);
        assertThat(caregiver("v1")).isEqualTo(caregiver("v2"));
    }

    @Test
    void aSecondPairOfEyesIsWorthASecondRoute() throws IOException {
        plan("other-caregiver");
        assertThat(caregiver("v1")).isNotEqualTo(caregiver("v2"));
    }

    @Test
    void noSampleIsTakenThatCannotBeDelivered() throws IOException {
        plan("both-or-neither");
        assertThat(plan.unvisited()).extracting(Unvisited::visit).containsExactly("v1", "v2");
    }

    @Test
    void aGapFromStartToStartLetsASecondCaregiverJoin() throws IOException {
        plan("start-to-start");
        assertThat(Duration.between(stop("v1").start(), stop("v2").start())).hasMinutes(20);
    }

    @Test
    void aVisitThatCouldStartInTimeButNotEndInTimeIsLeftOut() throws IOException {
        plan("latest-end");
        assertThat(plan.unvisited())
                .extracting(Unvisited::remedy)
                .containsExactly(new Remedy(Remedy.Change.CLOSE_WINDOW_LATER, null, 5));
    }

    @Test
    void theWindowWhoseSoftCloseIsPassedLeastIsChosen() throws IOException {
        assertThat(plan("soft-windows").lateness()).isEqualTo(2 * 5 * 60);
        assertThat(stop("v3").start().toLocalTime()).hasToString("13:10");
    }

    @Test
    void aVisitKeepsItsUsualCaregiverAndComesAsNearItsUsualTimeAsItCan() throws IOException {
        assertThat(plan("usual").unusual()).isEqualTo(20 * 60 / 4);
        assertThat(caregiver("v1")).isEqualTo("c2");
        assertThat(stop("v1").start().toLocalTime()).hasToString("09:25");
    }

    @Test
    void nobodyWorksPastTheirCap() throws IOException {
        plan("max-work");
        assertThat(plan.unvisited()).extracting(Unvisited::visit).containsExactly("v4");
    }

    @Test
    void aCapOnWaitingIsWorthASecondRoute() throws IOException {
        plan("max-waiting");
        assertThat(plan.routes()).hasSize(2);
    }

    @Test
    void aMorningsWorkNeitherWaitsForLunchNorIsPutOffForIt() throws IOException {
        plan("break-if-still-out");
        assertThat(breaks(0)).isEmpty();
        assertThat(plan.totals().workSeconds()).isEqualTo(90 * 60);
    }

    @Test
    void aDaysWeightsAdjustItsOwnPresetAloneAndThePlanNamesThem() throws IOException {
        assertThat(plan("weights").waiting()).isEqualTo(95 * 60 / 20);
        assertThat(plan.weights()).containsEntry("waitingMinute", 0.05).containsEntry("marginMinutes", 15.0);
        plan("weights", "--preset", "cautious");
        assertThat(plan.weights()).containsEntry("waitingMinute", 0.0);
    }

    @Test
    void theTimeBetweenTwoHalvesIsSpentAtTheCentreAndIsNoWork() throws IOException {
        assertThat(plan("split-shift").travel()).isEqualTo(110 * 60);
        assertThat(plan.totals().workSeconds()).isEqualTo(170 * 60);
        assertThat(plan.routes().get(0).stops())
                .extracting(stop -> stop.kind() + " at " + stop.place())
                .containsExactly("start at start", "visit at v1", "off at end", "visit at v2", "end at end");
        assertThat(plan.unvisited()).extracting(Unvisited::reason).containsExactly(Reason.OUT_OF_HOURS);
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleComesBackUnchangedFromAWorkbook(Path example) throws IOException {
        Files.copy(example, folder.resolve("day.json"));

        Run.ok(folder, "convert ./day.json --out ./day.xlsx");
        Run.ok(folder, "convert ./day.xlsx --out ./back.json");

        assertThat(Json.read(Files.readAllBytes(folder.resolve("back.json")), JsonNode.class))
                .isEqualTo(Json.read(Files.readAllBytes(example), JsonNode.class));
    }

    private CostParts plan(String example, String... options) throws IOException {
        Files.write(folder.resolve("day.json"), Files.readAllBytes(EXAMPLES.resolve(example + ".json")));
        Run.ok(folder, ("plan ./day.json --iterations 500 --out ./plan.json " + String.join(" ", options)).strip());
        plan = Json.read(Files.readAllBytes(folder.resolve("plan.json")), Plan.class);
        return plan.totals().costParts();
    }

    private Stop stop(String visit) {
        return plan.routes().stream()
                .flatMap(route -> route.stops().stream())
                .filter(stop -> stop.kind() == StopKind.VISIT && stop.place().equals(visit))
                .findFirst()
                .orElseThrow();
    }

    private String caregiver(String visit) {
        return plan.routes().stream()
                .filter(route -> route.stops().contains(stop(visit)))
                .findFirst()
                .orElseThrow()
                .caregiver();
    }

    private Stream<Long> breaks(int route) {
        return plan.routes().get(route).stops().stream()
                .filter(stop -> stop.kind() == StopKind.BREAK)
                .map(stop -> Duration.between(stop.start(), stop.end()).toMinutes());
    }
}
