package org.homerounds.model.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Ends;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Traits;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Wishes;
import org.homerounds.model.day.WorkingTime;
import org.homerounds.model.plan.CostParts;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Totals;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.work.Schedule;
import org.homerounds.model.work.Schedule.Round;
import org.homerounds.model.work.Schedule.Slot;
import org.junit.jupiter.api.Test;

/** One timetable, held against days with different rules: c1 makes v1 from 9:00, and c2 makes v2, for an hour each. */
class RichRulesVerifierTest {
    private static final LocalDate DATE = LocalDate.of(2027, 1, 11);
    private static final Location HERE = new Location(49, 8);
    private static final Function<Leg, LegLength> NO_DISTANCE = leg -> new LegLength(0, null);

    private Ties ties = Ties.NONE;
    private Wishes wishes = Wishes.NONE;
    private WorkingTime terms = WorkingTime.USUAL;
    private String patient = "p2";

    @Test
    void findsPartnersThatStartApartOrAlone() {
        ties = new Ties("v1", null);

        assertThat(faults("09:00")).isEmpty();
        assertThat(faults("09:01")).containsExactly("v2 does not start together with v1");
        assertThat(faultsWithoutTheFirst()).containsExactly("only one of v2 and v1 is made");
    }

    @Test
    void findsAGapOutOfBoundsAndAMissingFirstVisit() {
        ties = new Ties(null, new Ties.After("v1", 10, 20.0));

        assertThat(faults("10:09")).containsExactly("v2 starts too soon after v1");
        assertThat(faults("10:10")).isEmpty();
        assertThat(faults("10:20")).isEmpty();
        assertThat(faults("10:21")).containsExactly("v2 starts too long after v1");
        assertThat(faultsWithoutTheFirst()).containsExactly("v2 is made without v1");
    }

    @Test
    void findsAnOverlapAtOnePatientUnlessItIsTied() {
        patient = "p1";
        assertThat(faults("09:59")).containsExactly("v1 and v2 overlap at one patient");
        assertThat(faults("10:00")).isEmpty();

        ties = new Ties("v1", null);
        assertThat(faults("09:00")).isEmpty();
    }

    @Test
    void findsARefusedCaregiver() {
        wishes = new Wishes(List.of(), List.of("c2"), List.of(), List.of(), null);

        assertThat(faults("09:00")).containsExactly("c2 is refused for v2");
    }

    @Test
    void findsOvertimePastItsCap() {
        terms = new WorkingTime(30, List.of(), null);

        assertThat(faults("15:30")).isEmpty();
        assertThat(faults("15:31")).containsExactly("c2 ends after the shift");
    }

    @Test
    void anOwedBreakCountsFromWhenWorkBeganAndNotFromTheShift() {
        terms = new WorkingTime(0, List.of(), new WorkingTime.OwedBreak(1, 30));
        assertThat(faults("13:01")).isEmpty();

        terms = new WorkingTime(0, List.of(), new WorkingTime.OwedBreak(0.99, 30));
        assertThat(faults("09:00")).contains("c2 works for too long without a break");
    }

    @Test
    void findsWorkPastItsCap() {
        terms = WorkingTime.USUAL.withMaxWorkMinutes(60.0);
        assertThat(faults("09:00")).isEmpty();

        terms = WorkingTime.USUAL.withMaxWorkMinutes(59.0);
        assertThat(faults("09:00")).contains("c2 works for too long");
    }

    @Test
    void findsACostInTheWrongPart() {
        wishes = new Wishes(List.of("c1"), List.of(), List.of(), List.of(), null);
        Plan plan = plan(List.of(round(0, "09:00"), round(1, "09:00")), List.of());
        CostParts shifted = new CostParts(0, 0, 1200, 0, 0, 0, 0, 0);
        Totals totals = new Totals(2, 0, 0, null, 7200, 1200, shifted, null);

        assertThat(PlanVerifier.faults(day(), new Plan("given", plan.routes(), List.of(), totals), NO_DISTANCE))
                .containsExactly("the parts of the cost are misstated");
    }

    private List<String> faults(String secondStart) {
        return PlanVerifier.faults(
                day(), plan(List.of(round(0, "09:00"), round(1, secondStart)), List.of()), NO_DISTANCE);
    }

    private List<String> faultsWithoutTheFirst() {
        return PlanVerifier.faults(
                day(),
                plan(List.of(round(1, "09:00")), List.of(new Schedule.LeftOut(0, Reason.CROWDED_OUT))),
                NO_DISTANCE);
    }

    private Plan plan(List<Round> rounds, List<Schedule.LeftOut> leftOut) {
        return Plans.assemble(day(), new Schedule(rounds, leftOut), "given", NO_DISTANCE);
    }

    private Round round(int index, String time) {
        int start = day().timeline().second(DATE.atTime(LocalTime.parse(time)));
        int end = start + 3600;
        return new Round(
                index,
                List.of(
                        new Slot(StopKind.START, 0, start, start),
                        new Slot(StopKind.VISIT, index + 1, start, end),
                        new Slot(StopKind.END, 0, end, end)));
    }

    private Day day() {
        Shift shift = new Shift(DATE.atTime(8, 0), DATE.atTime(16, 0));
        List<Caregiver> caregivers = Stream.of("c1", "c2")
                .map(id -> new Caregiver(
                        id, null, List.of(), shift, null, Vehicle.CAR, null, terms, Ends.CENTRE, Traits.NONE))
                .toList();
        List<Visit> visits = List.of(visit("v1", "p1", Ties.NONE, Wishes.NONE), visit("v2", patient, ties, wishes));
        return new Day(DATE, ZoneId.of("UTC"), new Centre("west", null, HERE), caregivers, visits, null);
    }

    private static Visit visit(String id, String patient, Ties ties, Wishes wishes) {
        return new Visit(
                id,
                patient,
                null,
                null,
                null,
                HERE,
                60,
                List.of(),
                List.of(),
                null,
                1000,
                0,
                Priority.NORMAL,
                null,
                ties,
                wishes);
    }
}
