package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.planning.Street.day;
import static org.homerounds.planning.Street.lines;
import static org.homerounds.planning.Street.only;
import static org.homerounds.planning.Street.planned;
import static org.homerounds.planning.Street.visit;

import java.util.List;
import java.util.stream.Stream;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Preset;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Totals;
import org.homerounds.model.verify.PlanVerifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Waiting, turns, and the limits that keep a visit out. */
class RealDaysTest {

    private static Visit of(String patient, Visit visit) {
        return new Visit(
                visit.id(),
                patient,
                null,
                null,
                null,
                visit.location(),
                visit.minutes(),
                List.of(),
                visit.windows(),
                visit.allowedCaregivers(),
                visit.penalty(),
                0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"c1", "c2"})
    void aPatientsVisitsComeInTheOrderThatFitsBoth(String bather) {
        Visit bath = of("p", only(bather, visit("bath", 5, 100, "07:00", "09:30")));
        Visit drops = of("p", only("c1", visit("drops", 5, 5, "08:20", "08:30")));

        assertThat(lines(planned(day(2, bath, drops))))
                .containsExactly("c1 drops 08:20-08:25", bather + " bath 08:25-10:05");
    }

    @ParameterizedTest
    @EnumSource
    void twoWhoStartTogetherDoNotThenWaitUnderAnyPreset(Preset preset) {
        Day day = day(
                2,
                visit("lift", 10, 20, "07:30", "12:00"),
                visit("help", 10, 20, "07:30", "12:00", new Ties("lift", null)),
                only("c1", visit("one", 15, 30, "11:00", "11:45")),
                only("c2", visit("other", 15, 30, "11:00", "11:45")));

        assertThat(planned(day.withPreset(preset)).plan().totals().workSeconds())
                .isEqualTo(2 * 80 * 60);
    }

    @Test
    void everydayCallsOutASecondCaregiverSoThatNobodyWaitsAllDay() {
        Day day = day(2, visit("early", 20, 30, "07:30", "08:00"), visit("late", 22, 40, "15:00", "16:00"));

        assertThat(minutes(planned(day).plan().totals())).containsExactly(44L, 70L, 388L, 0L);
        assertThat(minutes(planned(day.withPreset(Preset.EVERYDAY)).plan().totals()))
                .containsExactly(84L, 70L, 0L, 0L);
    }

    private static List<Long> minutes(Totals totals) {
        return Stream.of(totals.travelSeconds(), totals.careSeconds(), totals.waitingSeconds(), totals.breakSeconds())
                .map(seconds -> seconds / 60)
                .toList();
    }

    @Test
    void theVerifierRefusesWaitingThatIsPassedOffAsCare() {
        Made made = planned(day(1, visit("early", 20, 30, "07:30", "08:00"), visit("late", 22, 40, "15:00", "16:00")));
        Totals own = made.plan().totals();
        Totals flattering = new Totals(
                2,
                0,
                own.travelSeconds(),
                null,
                own.workSeconds(),
                own.costSeconds(),
                null,
                null,
                own.careSeconds() + own.waitingSeconds(),
                0L,
                0L);
        Plan plan = new Plan("given", made.plan().routes(), List.of(), flattering);

        assertThat(PlanVerifier.faults(made.day(), plan, Made.travelOf(made.day())::length))
                .containsExactly("the totals do not add up");
    }
}
