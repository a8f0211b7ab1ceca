package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.model.plan.StopKind.BREAK;
import static org.homerounds.model.plan.StopKind.END;
import static org.homerounds.model.plan.StopKind.OFF;
import static org.homerounds.model.plan.StopKind.START;
import static org.homerounds.model.plan.StopKind.VISIT;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.homerounds.model.change.Order;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.change.Reported;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.model.day.WorkingTime;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.BrokenRule;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.validation.DayValidator;
import org.homerounds.model.validation.Faults;
import org.homerounds.planning.replan.HandEdit;
import org.junit.jupiter.api.Test;

/** Owed breaks and time off, from the day to the verified plan, and as the day goes on. */
class WorkingTimeTest {
    private static final LocalDate DATE = LocalDate.of(2027, 2, 8);
    private static final Location HERE = new Location(49, 8);
    private static final WorkingTime SIX_HOURS = new WorkingTime(0, List.of(), new WorkingTime.OwedBreak(6, 30));
    private static final Shift SPLIT =
            new Shift(at("07:00"), at("20:00"), List.of(new Shift(at("11:00"), at("16:00"))));

    @Test
    void aBreakBeforeTheFirstVisitDoesNotPayForSevenHoursAfterIt() {
        Day day = day(
                new Shift(at("07:00"), at("20:00")),
                SIX_HOURS,
                visit("a", 130, "12:00"),
                visit("b", 130, "14:25"),
                visit("c", 130, "16:50"));

        assertThat(planned(day).plan().totals().visited()).isEqualTo(2);
    }

    @Test
    void aLateAndShortDayOwesNoBreakAndAVeryLongOneTwo() {
        Shift shift = new Shift(at("06:00"), at("21:00"));
        Day late = day(shift, SIX_HOURS, visit("a", 120, "11:00"), visit("b", 120, "13:15"));
        Day whole = day(shift, SIX_HOURS, visit("a", 300, "06:15"), visit("b", 300, "12:00"), visit("c", 150, "17:45"));

        assertThat(planned(late).plan().totals().breakSeconds()).isZero();
        assertThat(kinds(planned(whole).plan())).containsExactly(START, VISIT, BREAK, VISIT, BREAK, VISIT, END);
    }

    @Test
    void aPartWithNoVisitIsNotWorked() {
        assertThat(kinds(planned(day(SPLIT, WorkingTime.USUAL, visit("a", 30, "17:00")))
                        .plan()))
                .containsExactly(START, VISIT, END);
    }

    @Test
    void timeOffEndsSoonerForANewVisitAndBecomesTheEndIfNoneIsLeft() {
        Visit morning = visit("a", 30, "09:00");
        Day day = day(SPLIT, WorkingTime.USUAL, morning, visit("b", 30, "19:00"));
        Made first = planned(day);
        Day busier = day(SPLIT, WorkingTime.USUAL, morning, visit("b", 30, "19:00"), visit("c", 30, "16:30"));

        Plan sooner =
                Made.of(busier, first.plan(), Made.at(first.hoursIn(6)), 0).plan();
        Plan over = Made.of(day(SPLIT, WorkingTime.USUAL, morning), first.plan(), Made.at(first.hoursIn(6)), 0)
                .plan();

        assertThat(kinds(sooner)).containsExactly(START, VISIT, OFF, VISIT, VISIT, END);
        assertThat(sooner.routes().get(0).stops().get(2).end().toLocalTime()).hasToString("16:15");
        assertThat(kinds(over)).containsExactly(START, VISIT, END);
        assertThat(over.totals().workSeconds()).isEqualTo(60 * 60);
    }

    @Test
    void oneWhoWentHomeInTheMorningIsOffUntilAnEveningVisit() {
        Visit morning = visit("a", 30, "09:00");
        Made first = planned(day(SPLIT, WorkingTime.USUAL, morning));

        Plan again = Made.of(
                        day(SPLIT, WorkingTime.USUAL, morning, visit("b", 30, "18:00")),
                        first.plan(),
                        Made.at(first.hoursIn(6)),
                        0)
                .plan();

        assertThat(kinds(again)).containsExactly(START, VISIT, OFF, VISIT, END);
        assertThat(again.totals().workSeconds()).isEqualTo(120 * 60);
    }

    @Test
    void theTimeBetweenAnEarlyVisitAndTheShiftIsNoWaiting() {
        Day day = day(
                new Shift(at("09:00"), at("17:00")),
                new WorkingTime(0, List.of(), null, null, 10.0),
                visit("a", 30, "09:15"),
                visit("b", 30, "09:20"));

        Plan plan = afterDoing(day, "07:00", "07:30");

        assertThat(plan.routes().get(0).ahead().get(0))
                .extracting(Stop::place, Stop::waitSeconds)
                .containsExactly("b", 5 * 60);
    }

    @Test
    void aBreakThatFellDueBeforeTheShiftComesAsItStarts() {
        Day day = day(new Shift(at("14:00"), at("21:00")), SIX_HOURS, visit("a", 30, "14:15"), visit("b", 30, "15:00"));

        Plan plan = afterDoing(day, "07:00", "07:30");

        assertThat(kinds(plan)).containsExactly(START, VISIT, BREAK, VISIT, END);
        assertThat(plan.routes().get(0).ahead().get(0).start().toLocalTime()).hasToString("14:00");
    }

    @Test
    void oneWhoWorksIntoTheirTimeOffRestsFirstOnlyIfTheWayHomeIsTooLong() {
        Day day = day(SPLIT, SIX_HOURS, visit("a", 30, "07:15"), visit("b", 30, "17:00"));

        assertThat(kinds(afterDoing(day, "07:15", "12:40"))).containsExactly(START, VISIT, OFF, VISIT, END);
        assertThat(kinds(afterDoing(day, "07:15", "12:50"))).containsExactly(START, VISIT, BREAK, OFF, VISIT, END);
    }

    @Test
    void aVisitThatIsPutIntoTimeOffByHandBreaksTheShift() {
        Made made = planned(day(SPLIT, WorkingTime.USUAL, visit("a", 30, "09:00"), visit("b", 30, "10:45")));

        Plan forced = new HandEdit(made.day(), made.plan(), Basis.NONE)
                .with(List.of(new Order("c1", List.of("a", "b"))), made.source());

        assertThat(made.plan().totals().visited()).isEqualTo(1);
        assertThat(forced.brokenRules()).extracting(BrokenRule::rule).containsExactly(BrokenRule.Rule.SHIFT);
    }

    @Test
    void aDayKeepsEveryRuleWhenItIsCopiedAndNamesNoVisitThatIsGone() {
        for (int seed = 0; seed < 200; seed++) {
            Day day = RichDays.of(seed);
            Day moved = day.movedTo(day.date().plusDays(364));
            Day less = day.withoutVisits(Set.of(0));
            Faults faults = new Faults();

            DayValidator.check(less, faults);

            assertThat(faults.all()).as("seed %d", seed).isEmpty();
            assertThat(less.weights()).isEqualTo(day.weights());
            assertThat(moved.toString())
                    .as("seed %d", seed)
                    .doesNotContain(day.date().toString());
            assertThat(moved.movedTo(day.date())).as("seed %d", seed).isEqualTo(day);
        }
    }

    /** The replan as visit a is reported done. */
    private static Plan afterDoing(Day day, String from, String to) {
        OffsetDateTime start = at(from).atZone(day.timeZone()).toOffsetDateTime();
        OffsetDateTime end = at(to).atZone(day.timeZone()).toOffsetDateTime();
        Reported done = new Reported("a", "c1", Reported.State.DONE, start, end, null);
        return Made.of(day, planned(day).plan(), Made.at(end).withReports(List.of(done)), 0)
                .plan();
    }

    private static List<StopKind> kinds(Plan plan) {
        return plan.routes().get(0).stops().stream().map(Stop::kind).toList();
    }

    private static Made planned(Day day) {
        return Made.of(day, null, ReplanRequest.UNCHANGED, 0);
    }

    /** Every journey takes 15 minutes. */
    private static Day day(Shift shift, WorkingTime terms, Visit... visits) {
        int size = visits.length + 1;
        Caregiver caregiver =
                new Caregiver("c1", null, List.of(), shift, null, Vehicle.CAR, null).withWorkingTime(terms);
        return new Day(
                DATE,
                ZoneId.of("Europe/Berlin"),
                new Centre("west", null, HERE),
                List.of(caregiver),
                List.of(visits),
                new TravelMatrix(
                        size,
                        IntStream.range(0, size * size)
                                .map(cell -> cell % (size + 1) == 0 ? 0 : 900)
                                .toArray()));
    }

    private static Visit visit(String id, int minutes, String start) {
        return new Visit(
                id,
                null,
                null,
                null,
                null,
                HERE,
                minutes,
                List.of(),
                List.of(new Window(at(start), at(start))),
                null,
                Visit.DEFAULT_PENALTY,
                0);
    }

    private static LocalDateTime at(String time) {
        return DATE.atTime(LocalTime.parse(time));
    }
}
