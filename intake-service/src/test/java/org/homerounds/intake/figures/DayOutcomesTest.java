package org.homerounds.intake.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.homerounds.intake.Monday;
import org.homerounds.intake.facts.Report.Kind;
import org.homerounds.intake.figures.VisitOutcome.State;
import org.homerounds.intake.registers.Service;
import org.homerounds.model.day.Day;
import org.junit.jupiter.api.Test;

class DayOutcomesTest {

    private final Monday day = new Monday();
    private final Day firstList = day.list;

    @Test
    void aDayWithNoPublishedPlanMissesNothingYet() {
        assertThat(totals()).isEqualTo(Map.of("due", 4L, "unpublished", 4L, "criticalDue", 1L));
    }

    @Test
    void aLateVisitStaysLateOnceThePlanHasMovedToIt() {
        day.publish(day.plan("ab", "cd"), "ada");
        day.report("c1", "b", Kind.STARTED, "09:25");
        assertThat(totals()).doesNotContainKey("late");

        day.report("c1", "b", Kind.STARTED, "09:30");
        day.publish(day.plan("acb", "d"), "ada");

        assertThat(totals()).containsEntry("late", 1L).containsEntry("criticalLate", 1L);
    }

    @Test
    void aVisitThatIsTriedAgainIsMissedNoLonger() {
        day.publish(day.plan("ab", "cd"), "ada");
        day.report("c1", "a", Kind.NOT_MADE, "08:12");
        assertThat(totals()).containsEntry("missed", 1L).containsEntry("noAnswer", 1L);

        day.publish(day.plan(day.request(null, "{'now': '08:15'}"), "b", "cda"), "ada");

        assertThat(totals()).containsEntry("due", 4L).doesNotContainKey("missed");
    }

    @Test
    void takingAVisitOutOfTheListHidesNothingThatWasReported() {
        day.publish(day.plan("ab", "cd"), "ada");
        day.report("c1", "a", Kind.DONE, "08:40");
        day.report("c1", "b", Kind.NOT_MADE, "08:55");
        day.list = day.list.withoutVisits(Set.of(0, 1, 2));

        assertThat(outcomes())
                .extracting(VisitOutcome::visit, VisitOutcome::state)
                .containsExactlyInAnyOrder(
                        tuple("a", State.DONE), tuple("b", State.NOT_MADE), tuple("d", State.UNREPORTED));
    }

    @Test
    void anAbsenceEndsTheHoursAndUncoversTheVisitsBeforeAnyReplanning() {
        day.publish(day.plan("abc", "d"), "ada");
        day.facts = day.facts.withAbsent("c1", Monday.at("08:45"));

        assertThat(tally(Tallies.Kind.CAREGIVER, "c1"))
                .containsEntry("due", 1L)
                .containsEntry("workedSeconds", 40 * 60L)
                .containsEntry("shiftSeconds", 45 * 60L);
        assertThat(totals()).containsEntry("uncovered", 2L).containsEntry("criticalMissed", 1L);
    }

    @Test
    void careThatIsLeftOutAndHoursThatAreUnusedFallInTheirHours() {
        day.publish(day.plan("ac", ""), "ada");
        Gaps gaps = Gaps.of("", null, sums(Tallies.Kind.SKILL, "", Gaps.WIDTH));

        assertThat(gaps.leftOut().get(8)).isOne();
        assertThat(gaps.leftOutSeconds().get(Gaps.ANY_HOUR)).isEqualTo(1800);
        // One of the two is out from 08:00 until 09:30.
        assertThat(gaps.unusedSeconds().subList(7, 11)).containsExactly(0L, 3600L, 5400L, 7200L);
        assertThat(gaps.unusedSeconds().get(20)).isZero();
    }

    @Test
    void aButtonThatWasPressedHoursLaterTimesNothing() {
        day.publish(day.plan("ab", "cd"), "ada");
        day.report("c1", "a", Kind.STARTED, "08:10");
        day.report("c1", "a", Kind.DONE, "08:52");
        day.report("c2", "c", Kind.STARTED, "08:10");
        day.report("c2", "c", Kind.DONE, "15:00");

        assertThat(totals())
                .containsEntry("made", 2L)
                .containsEntry("timed", 1L)
                .containsEntry("timedSeconds", 42 * 60L);
    }

    @Test
    void aCorrectionIsOfferedUntilItIsMade() {
        TallyStore.Sum sum = new TallyStore.Sum("", "Insulin", 900, null, new long[] {10, 12_700});
        TallyStore.Sum few = new TallyStore.Sum("", "Insulin", 900, null, new long[] {9, 12_700});

        assertThat(Length.of(sum, insulinOf(15)).correction()).isEqualTo(new Length.Correction("ins", 21));
        assertThat(Length.of(sum, insulinOf(21)).correction()).isNull();
        assertThat(Length.of(few, insulinOf(15)).correction()).isNull();
    }

    @Test
    void storedTalliesKeepTheirMeaning() {
        assertThat(Measure.ALL).hasSizeLessThan(Long.SIZE);
        assertThat(Measure.ALL.toString()).startsWith("""
                [due, made, unreported, unpublished, missed, notMade, leftOut, late, plannedLate, criticalDue, \
                criticalMade, criticalLate, criticalMissed, timed, timedSeconds, timedPlannedSeconds, noAnswer, refused, \
                away, noTime, otherReason, nobodySuitable, uncovered, notFound, byPlanner, unplanned, noRoom, rounds, \
                shiftSeconds, careSeconds, travelSeconds, waitingSeconds, workedSeconds, breakSeconds, overtimeSeconds, \
                metres, carMetres, bicycleMetres, footMetres, unmeasuredRounds""");
    }

    private static List<Service> insulinOf(double minutes) {
        return List.of(new Service("ins", "Insulin", minutes, List.of(), false));
    }

    private List<Round> rounds() {
        return Round.of(day.state(), new Fleet(List.of(), List.of()));
    }

    private List<VisitOutcome> outcomes() {
        return DayOutcomes.of(
                day.state(),
                rounds(),
                id -> firstList.visits().stream()
                        .filter(visit -> visit.id().equals(id))
                        .findFirst());
    }

    private Map<String, Long> totals() {
        return tally(Tallies.Kind.CENTRE, "");
    }

    private Map<String, Long> tally(Tallies.Kind kind, String key) {
        return Measure.named(sums(kind, key, Measure.ALL.size()));
    }

    private long[] sums(Tallies.Kind kind, String key, int width) {
        int[] counts = Tallies.of(day.list, outcomes(), rounds()).counts().get(new Tallies.Key(kind, key, 0));
        return IntStream.of(Arrays.copyOf(counts, width)).asLongStream().toArray();
    }
}
