package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.homerounds.planning.Street.day;
import static org.homerounds.planning.Street.done;
import static org.homerounds.planning.Street.late;
import static org.homerounds.planning.Street.lines;
import static org.homerounds.planning.Street.measured;
import static org.homerounds.planning.Street.noAnswer;
import static org.homerounds.planning.Street.now;
import static org.homerounds.planning.Street.only;
import static org.homerounds.planning.Street.replanned;
import static org.homerounds.planning.Street.started;
import static org.homerounds.planning.Street.time;
import static org.homerounds.planning.Street.visit;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.homerounds.model.change.Change;
import org.homerounds.model.change.Changes;
import org.homerounds.model.change.Order;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.change.Reported;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.Whereabouts;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.planning.replan.BasisBuilder;
import org.homerounds.planning.replan.Forecast;
import org.junit.jupiter.api.Test;

/** Forecasts and replanning from what caregivers report. The plan has a at 08:00, b at 08:35, c at 09:10 and d at 11:00. */
class ReportsTest {
    private static final Day DAY = day(
            2,
            only("c1", visit("a", 10, 30, "08:00", "12:00")),
            only("c1", visit("b", 15, 30, "08:30", "12:00")),
            only("c1", visit("c", 20, 30, "09:00", "12:00")),
            only("c1", visit("d", 25, 30, "11:00", "12:00")));
    private static final List<Pin> PINS = List.of(
            new Pin("a", "c1", time("08:00")),
            new Pin("b", "c1", time("08:35")),
            new Pin("c", "c1", time("09:10")),
            new Pin("d", "c1", time("11:00")));
    private static final List<String> IN_ORDER = List.of("a", "b", "c", "d");

    /** Pins set its times, and are then taken off. */
    private final Made first =
            new Made(DAY, Basis.NONE, Made.of(DAY, null, pinning(PINS), 0).edited(pinning(List.of()), List.of()));

    @Test
    void silenceMovesNothing() {
        assertThat(forecast("10:00")).containsExactly("08:00", "08:35", "09:10", "11:00");
    }

    @Test
    void aDelayPassesOnUntilSlackAbsorbsIt() {
        assertThat(forecast("08:00", late("a", "c1", "08:20"))).containsExactly("08:20", "08:55", "09:30", "11:00");
        assertThat(forecast("08:50", done("a", "c1", "08:05", "08:45"))).containsExactly("", "08:50", "09:25", "11:00");
    }

    @Test
    void aVisitThatIsStartedEndsNoSoonerThanNow() {
        Reported started = started("a", "c1", "08:00");

        assertThat(forecast("09:20", started)).containsExactly("", "09:25", "10:00", "11:00");
        assertThat(lines(replanned(first, DAY, now("09:20", started))))
                .containsExactly("c1 a 08:00-09:20 kept", "c1 b 09:25-09:55", "c1 c 10:00-10:30", "c1 d 11:00-11:30");
    }

    @Test
    void oneStrayDoneMakesNoOtherVisitCount() {
        for (ReplanRequest request : List.of(
                now("08:10").withDone(Set.of("d")),
                now("08:10", done("d", "c1", null, "08:09")),
                now("08:10", done("d", "c1", "08:08", "08:09")))) {
            Made made = replanned(first, DAY, request);

            assertThat(lines(made))
                    .filteredOn(line -> line.endsWith("kept"))
                    .noneMatch(line -> line.matches("c1 [bc] .*"));
            assertThat(made.plan().routes().get(0).reported()).containsExactly("d");
            assertThat(made.plan().unvisited()).isEmpty();
        }
    }

    @Test
    void aDoneThatIsTakenBackIsPlannedAgain() {
        Made marked = replanned(first, DAY, now("08:10", done("d", "c1", null, null)));

        assertThat(lines(replanned(marked, DAY, now("08:15")))).anyMatch(line -> line.matches("c1 d 11:..-11:.."));
        assertThat(replanned(marked, DAY, Made.at(time("08:15")))
                        .plan()
                        .routes()
                        .get(0)
                        .reported())
                .containsExactly("d");
    }

    @Test
    void oneWhoIsEarlyIsFreeEarlyAndTheirRealTimesAreNoChange() {
        Day day = withVisit(only("c1", visit("extra", 10, 10, "08:15", "08:20")));
        Made made = replanned(first, day, now("08:16", done("a", "c1", "07:55", "08:15")));

        assertThat(lines(made)).startsWith("c1 a 07:55-08:15 kept", "c1 extra 08:16-08:26", "c1 b 08:35-09:05");
        assertThat(Changes.between(first.plan(), made.plan()))
                .extracting(Change::visit)
                .containsExactly("extra");
    }

    @Test
    void oneWhoIsLateIsNotFreeForAnotherVisit() {
        Day day = withVisit(only("c1", visit("extra", 1, 5, "07:45", "08:00")));

        assertThat(lines(replanned(first, day, now("07:45", late("a", "c1", "08:30")))))
                .contains("c1 a 08:30-09:00", "extra out-of-hours");
    }

    @Test
    void aVisitStaysWithWhoeverReportedIt() {
        ReplanRequest request = now("08:20", done("c", "c2", "07:40", "08:05"));

        assertThat(lines(replanned(first, DAY, request))).contains("c2 c 07:40-08:05 kept");
        assertThat(lines(Made.of(DAY, null, request, 0))).contains("c2 c 07:40-08:05 kept");
    }

    @Test
    void aReportCorrectsWhatAnEarlierPlanAssumed() {
        Made assumed = replanned(first, DAY, now("09:15"));
        Made made = replanned(assumed, DAY, now("09:20", done("a", "c1", "08:40", "09:20")));

        assertThat(lines(assumed)).contains("c1 c 09:10-09:40 kept");
        assertThat(lines(made)).filteredOn(line -> line.endsWith("kept")).containsExactly("c1 a 08:40-09:20 kept");
    }

    @Test
    void aVisitThatWasNotMadeIsTriedAgainAndNeverAssumed() {
        Reported noAnswer = noAnswer("b", "c1", "08:40");
        Made again = replanned(first, DAY, now("08:41", noAnswer));
        OffsetDateTime start = Changes.bookings(again.plan()).get("b").start();

        assertThat(again.plan().whereaboutsOf("c1")).map(Whereabouts::place).contains("b");
        assertThat(Forecast.of(DAY, first.plan(), List.of(noAnswer), time("08:41"))
                        .start("b"))
                .isEmpty();
        assertThat(Forecast.of(DAY, again.plan(), List.of(noAnswer), time("08:41"))
                        .start("b"))
                .contains(start);
        assertThat(lines(replanned(again, DAY, now("14:00", noAnswer)))).contains("b out-of-hours");
    }

    @Test
    void withNoTimeNowOnlyWhatIsMarkedIsKept() {
        Made made = replanned(first, DAY, ReplanRequest.UNCHANGED.withDone(Set.of("a", "d")));

        assertThat(made.plan().routes().get(0).reported()).containsExactlyInAnyOrder("a", "d");
        assertThat(lines(made)).contains("c1 a 08:00-08:30 kept", "c1 b 08:35-09:05", "c1 c 09:10-09:40");
    }

    @Test
    void aStartedVisitCannotBeMissed() {
        ReplanRequest request = new ReplanRequest(time("08:10"), null, null, List.of("a"), Set.of())
                .withReports(List.of(started("a", "c1", "08:00")));

        assertThatThrownBy(() -> BasisBuilder.build(DAY, first.plan(), request))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(e.faults()).extracting(Fault::field).containsExactly("missed[0]"));
    }

    @Test
    void aPinWhoseTimeWentByKeepsItsCaregiver() {
        Pin pin = new Pin("b", "c1", time("08:35"));
        Made pinned = replanned(first, DAY, pinning(List.of(pin)));

        assertThat(replanned(pinned, DAY, now("08:50", started("a", "c1", "08:00")))
                        .plan()
                        .pins())
                .containsExactly(new Pin("b", "c1", null));
    }

    @Test
    void aHandEditMayGiveTheOrderThatThePlanShows() {
        ReplanRequest request = now("08:20", done("c", "c1", "07:30", "07:45"));
        Plan plan = first.edited(request, List.of(new Order("c1", IN_ORDER)));

        assertThat(plan.brokenRules()).isEmpty();
        assertThat(plan.routes().get(0).visits()).extracting(Stop::place).containsExactly("c", "a", "b", "d");
        assertThatThrownBy(() -> first.edited(request, List.of(new Order("c2", List.of("c")))))
                .isInstanceOf(InvalidInputException.class);
    }

    private static ReplanRequest pinning(List<Pin> pins) {
        return new ReplanRequest(null, null, pins, List.of(), Set.of());
    }

    private static Day withVisit(Visit extra) {
        return measured(DAY.withVisits(
                Stream.concat(DAY.visits().stream(), Stream.of(extra)).toList()));
    }

    private List<String> forecast(String clock, Reported... reports) {
        Forecast forecast = Forecast.of(DAY, first.plan(), List.of(reports), time(clock));
        return IN_ORDER.stream()
                .map(visit -> forecast.start(visit)
                        .map(start -> start.toLocalTime().toString())
                        .orElse(""))
                .toList();
    }
}
