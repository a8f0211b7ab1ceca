package org.homerounds.model.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.model.plan.CostParts;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Totals;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.model.work.Schedule;
import org.homerounds.model.work.Schedule.LeftOut;
import org.homerounds.model.work.Schedule.Round;
import org.homerounds.model.work.Schedule.Slot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanVerifierTest {
    private static final LocalDate DATE = LocalDate.of(2027, 1, 11);
    private static final Location HERE = new Location(49, 8);
    private static final Shift SHIFT = new Shift(DATE.atTime(9, 0), DATE.atTime(18, 0));
    private static final Break LUNCH = new Break(window(11, 13), 60);
    private static final int[] SECONDS = {0, 600, 600, 900, 0, 600, TravelMatrix.NO_ROUTE, 600, 0};
    private static final Travel TRAVEL = Travel.given(new TravelMatrix(3, SECONDS, null), Set.of(TravelMode.CAR));

    private Caregiver caregiver = new Caregiver("c1", null, List.of("wound"), SHIFT, LUNCH, Vehicle.CAR, null);
    private List<String> allowed = null;
    private List<LeftOut> leftOut = List.of(new LeftOut(1, Reason.NOBODY_QUALIFIED));
    private final List<Slot> slots = new ArrayList<>(List.of(
            slot(StopKind.START, 0, "10:50", 0),
            slot(StopKind.BREAK, 1, "11:00", 60),
            slot(StopKind.VISIT, 1, "12:00", 15),
            slot(StopKind.END, 0, "12:30", 0)));

    @Test
    void acceptsASoundPlan() {
        assertThat(faults()).isEmpty();
        assertThat(plan().totals())
                .isEqualTo(new Totals(
                        1,
                        1,
                        1500,
                        null,
                        6000,
                        61_500,
                        new CostParts(1500, 60_000, 0, 0, 0, 0, 0, 0),
                        0.0,
                        900L,
                        0L,
                        3600L));
    }

    @ParameterizedTest
    @CsvSource({
        "0, START, 0, 08:59, 0,  starts before the shift",
        "0, START, 0, 10:51, 0,  cannot reach v1 in time",
        "0, START, 0, 10:00, 5,  lingers",
        "0, VISIT, 0, 10:50, 0,  does not run from the start",
        "1, BREAK, 0, 10:50, 60, mistimes the break",
        "1, BREAK, 1, 11:00, 59, mistimes the break",
        "1, BREAK, 2, 11:00, 60, away from any stop",
        "2, VISIT, 1, 14:01, 15, outside its windows",
        "2, VISIT, 1, 12:00, 14, the wrong length",
        "2, VISIT, 2, 12:10, 15, lacks a skill for v2",
        "2, VISIT, 2, 12:10, 15, has no road to end",
        "2, VISIT, 2, 12:10, 15, listed exactly once",
        "3, END,   0, 18:01, 0,  ends after the shift"
    })
    void findsABrokenRule(int index, StopKind kind, int place, String start, int minutes, String fault) {
        slots.set(index, slot(kind, place, start, minutes));

        assertThat(faults()).anyMatch(found -> found.contains(fault));
    }

    @Test
    void findsAMissingBreak() {
        slots.remove(1);

        assertThat(faults()).containsExactly("c1 has the wrong number of breaks");
    }

    @Test
    void findsAVisitThatVanished() {
        leftOut = List.of();

        assertThat(faults()).containsExactly("not every visit is listed exactly once");
    }

    @Test
    void findsLimitsPassedAndARefusedCaregiver() {
        caregiver = new Caregiver("c1", null, List.of("wound"), SHIFT, LUNCH, new Vehicle(TravelMode.CAR, 1), 0);
        allowed = List.of();

        assertThat(faults())
                .containsExactly("c1 is not allowed for v1", "c1 makes too many visits", "c1 carries too much");
    }

    @Test
    void findsTravelAndTotalsThatWereMisstated() {
        Plan plan = plan();
        Plan cheaper = new Plan("given", plan.routes(), plan.unvisited(), new Totals(1, 1, 1500, null, 6000, 1500));

        assertThat(PlanVerifier.faults(day(), plan, leg -> new LegLength(0, null)))
                .contains("c1 misstates the travel to v1");
        assertThat(PlanVerifier.faults(day(), cheaper, TRAVEL::length)).containsExactly("the totals do not add up");
    }

    @Test
    void tellsAMissingSkillFromARefusal() {
        assertThat(plan().unvisited().get(0).message()).contains("insulin");

        caregiver = new Caregiver("c1", null, List.of("wound", "insulin"), SHIFT, LUNCH, Vehicle.CAR, null);

        assertThat(plan().unvisited().get(0).reason()).isEqualTo(Reason.NOBODY_ALLOWED);
    }

    private List<String> faults() {
        return PlanVerifier.faults(day(), plan(), TRAVEL::length);
    }

    private Plan plan() {
        return Plans.assemble(day(), new Schedule(List.of(new Round(0, slots)), leftOut), "given", TRAVEL::length);
    }

    private Day day() {
        List<Visit> visits = List.of(
                new Visit(
                        "v1",
                        null,
                        null,
                        null,
                        null,
                        HERE,
                        15,
                        List.of("wound"),
                        List.of(window(12, 14)),
                        allowed,
                        1000,
                        2),
                new Visit("v2", null, null, null, null, HERE, 15, List.of("insulin"), List.of(), List.of(), 1000, 0));
        return new Day(DATE, ZoneId.of("UTC"), new Centre("west", null, HERE), List.of(caregiver), visits, null);
    }

    private static Window window(int from, int to) {
        return new Window(DATE.atTime(from, 0), DATE.atTime(to, 0));
    }

    private static Slot slot(StopKind kind, int place, String start, int minutes) {
        int second = new Timeline(DATE, ZoneOffset.UTC).second(DATE.atTime(LocalTime.parse(start)));
        return new Slot(kind, place, second, second + minutes * 60);
    }
}
