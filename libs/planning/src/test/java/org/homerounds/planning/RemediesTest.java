package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.homerounds.planning.Street.day;
import static org.homerounds.planning.Street.local;
import static org.homerounds.planning.Street.only;
import static org.homerounds.planning.Street.planned;
import static org.homerounds.planning.Street.visit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.model.change.Changes;
import org.homerounds.model.day.Bond;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.WorkingTime;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.Remedy;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.model.validation.DayValidator;
import org.homerounds.model.validation.Faults;
import org.junit.jupiter.api.Test;

/** Why a visit is left out, and what to change. */
class RemediesTest {
    /** A search tries every order of so few. */
    private static final int VISITS_PLANNED_EXACTLY = 6;

    private static final Visit ONE = visit("one", 5, 10, "08:00", "15:00");
    private static final Visit OTHER = visit("other", 6, 10, "08:00", "15:00");
    private static final Caregiver ALL_DAY = day(1).caregivers().get(0);

    @Test
    void planningAgainAfterARemedyMakesItsVisit() {
        List<Remedy.Change> changes = new ArrayList<>();
        for (int seed = 0; seed < 2 * Made.DAYS; seed++) {
            Day whole = RichDays.of(seed);
            Day day = whole.withoutVisits(
                    IntStream.range(VISITS_PLANNED_EXACTLY, whole.visits().size())
                            .boxed()
                            .collect(Collectors.toSet()));
            for (Unvisited left : planned(day).plan().unvisited()) {
                if (left.remedy() != null) {
                    Day mended = left.remedy().applyTo(day, left.visit());
                    Faults faults = new Faults();
                    DayValidator.check(mended, faults);
                    faults.throwIfAny();

                    assertThat(Changes.bookings(planned(mended).plan()))
                            .as("seed %d, %s", seed, left)
                            .containsKey(left.visit());
                    changes.add(left.remedy().change());
                }
            }
        }
        assertThat(changes).hasSizeGreaterThan(Made.DAYS / 3);
        assertThat(Set.copyOf(changes)).hasSizeGreaterThan(5);
    }

    @Test
    void aVisitThatWouldBeTooLateToBeWorthItHasItsPreferredStartPutOffToo() {
        Visit nails = costing(40, 0, visit("nails", 5, 20, "10:00", "11:00")).withPreferredLatestStart(local("10:15"));
        Caregiver morning = ALL_DAY.withShift(new Shift(local("09:25"), local("17:00")));

        assertThat(leftOut(morning, visit("dialysis", 5, 150, "09:30", "09:30"), nails)
                        .remedy())
                .isEqualTo(new Remedy(Remedy.Change.CLOSE_WINDOW_AND_PREFERRED_START_LATER, null, 90));
    }

    @Test
    void theLimitThatBindsIsNamedAndRaisedByWhatItLacks() {
        Caregiver brief = ALL_DAY.withWorkingTime(WorkingTime.USUAL.withMaxWorkMinutes(25.0));
        Caregiver impatient = ALL_DAY.withWorkingTime(WorkingTime.USUAL.withMaxWaitingMinutes(100.0));
        Caregiver small = ALL_DAY.withVehicle(new Vehicle(TravelMode.CAR, 4));

        assertThat(List.of(
                        leftOut(ALL_DAY.withMaxVisits(1), ONE, OTHER),
                        leftOut(small, costing(1000, 3, ONE), costing(1000, 3, OTHER)),
                        leftOut(brief, ONE, OTHER),
                        leftOut(
                                impatient,
                                visit("early", 5, 10, "08:00", "08:00"),
                                visit("late", 6, 10, "10:06", "10:06"),
                                visit("then", 5, 10, "07:50", "07:50"))))
                .extracting(Unvisited::remedy)
                .containsExactly(
                        new Remedy(Remedy.Change.RAISE_MAX_VISITS, "c1", 0, 1),
                        new Remedy(Remedy.Change.RAISE_CAPACITY, "c1", 0, 2),
                        new Remedy(Remedy.Change.RAISE_MAX_WORK, "c1", 10),
                        new Remedy(Remedy.Change.OPEN_WINDOW_EARLIER, null, 15));
        assertThat(leftOut(ALL_DAY.withMaxVisits(1), ONE, OTHER).message())
                .contains("maxVisits")
                .doesNotContain("window", "shift");
        assertThat(leftOut(brief, visit("long", 5, 300, "08:00", "09:00")).message())
                .contains("cap on work")
                .doesNotContain("window", "shift");
    }

    @Test
    void roomThatAWeightierVisitWouldTakeIsNoRemedy() {
        Day day = day(1, ONE, OTHER, costing(500, 0, visit("lesser", 5, 10, "08:00", "15:00")))
                .withCaregivers(List.of(ALL_DAY.withMaxVisits(1)));

        assertThat(planned(day).plan().unvisited())
                .allMatch(left -> left.message().contains("maxVisits"))
                .extracting(Unvisited::visit, left -> left.remedy() != null)
                .containsExactly(tuple("other", true), tuple("lesser", false));
    }

    @Test
    void aPairThatACapRulesOutIsNotBlamedOnItsTie() {
        Caregiver brief = ALL_DAY.withWorkingTime(WorkingTime.USUAL.withMaxWorkMinutes(15.0));

        assertThat(leftOut(brief, visit("then", 5, 10, "08:00", "15:00", new Ties("one", null)), ONE)
                        .reason())
                .isEqualTo(Reason.OUT_OF_HOURS);
    }

    @Test
    void aTieThatLeavesNobodyIsNotBlamedOnBusyCaregivers() {
        Visit door = only("c2", costing(500, 0, OTHER).withTies(Ties.NONE.with(Bond.SAME_CAREGIVER, "one")));

        assertThat(planned(day(2, only("c1", ONE), door)).plan().unvisited())
                .singleElement()
                .satisfies(
                        left -> assertThat(left.message()).contains("Its tie").doesNotContain("busy"));
    }

    @Test
    void aWindowInTheSmallHoursOfANightShiftIsToldToTakeItsDate() {
        Caregiver night = ALL_DAY.withShift(new Shift(local("21:00"), local("05:00")));

        assertThat(leftOut(night, visit("night", 5, 10, "01:00", "01:30")).message())
                .contains("with its date, as in 2027-02-04T01:00");
    }

    private static Unvisited leftOut(Caregiver caregiver, Visit... visits) {
        return planned(day(1, visits).withCaregivers(List.of(caregiver)))
                .plan()
                .unvisited()
                .get(0);
    }

    private static Visit costing(double penalty, int load, Visit visit) {
        return new Visit(
                visit.id(),
                null,
                null,
                null,
                null,
                visit.location(),
                visit.minutes(),
                List.of(),
                visit.windows(),
                null,
                penalty,
                load);
    }
}
