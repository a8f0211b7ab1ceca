package org.homerounds.intake.weeks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.homerounds.intake.Monday;
import org.homerounds.intake.registers.WorkContract;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Shift;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.Remedy;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.work.Schedule;
import org.junit.jupiter.api.Test;

class WorkLedgerTest {
    /** The clocks go forward in the night before it. */
    private static final LocalDate SUNDAY = LocalDate.of(2027, 3, 28);

    private static final Map<String, WorkContract> CONTRACTS = Map.of("c1", new WorkContract(10.0, 11.0));

    private final Day sunday = new Monday().list.movedTo(SUNDAY);

    private static Map.Entry<LocalDate, Plan> worked(int daysFromSunday, int from, int until) {
        LocalDate date = SUNDAY.plusDays(daysFromSunday);
        IntFunction<OffsetDateTime> at =
                hour -> date.atTime(hour, 0).atZone(Monday.ZONE).toOffsetDateTime();
        Route route = new Route(
                "c1",
                List.of(
                        new Stop(StopKind.START, "start", 0, 0, at.apply(from), 0, at.apply(from), at.apply(from)),
                        new Stop(StopKind.BREAK, "start", 0, 0, at.apply(from), 0, at.apply(from), at.apply(from + 1)),
                        new Stop(StopKind.END, "end", 0, 0, at.apply(until), 0, at.apply(until), at.apply(until))));
        return Map.entry(
                date,
                new Plan(
                        "given",
                        List.of(route),
                        List.of(),
                        new Monday().plan().plan().totals()));
    }

    @Test
    void countsHoursByCalendarWeekAndRestAcrossItsEdgeAndTheClockChange() {
        WorkLedger ledger =
                new WorkLedger(CONTRACTS, Map.ofEntries(worked(-1, 15, 22), worked(0, 9, 22), worked(1, 7, 12)));

        assertThat(ledger.breaches())
                .containsExactly(
                        new Breach(Breach.Kind.HOURS, "c1", SUNDAY.minusDays(6), 8 * 3600),
                        new Breach(Breach.Kind.REST, "c1", SUNDAY, 3600),
                        new Breach(Breach.Kind.REST, "c1", SUNDAY.plusDays(1), 2 * 3600));
        assertThat(ledger.with(Map.ofEntries(worked(0, 9, 21))).breachesSince(ledger))
                .isEmpty();
        assertThat(ledger.with(Map.ofEntries(worked(0, 8, 21))).breachesSince(ledger))
                .extracting(Breach::date)
                .containsExactly(SUNDAY);
    }

    @Test
    void aDayGetsTheHoursAndTheShiftThatTheOthersLeave() {
        WorkLedger ledger =
                new WorkLedger(CONTRACTS, Map.ofEntries(worked(-1, 15, 22), worked(0, 9, 22), worked(1, 1, 6)));

        Day left = Surroundings.of(sunday, ledger, Basis.NONE).applyTo(sunday);

        assertThat(left.caregiver("c1").shift()).isEqualTo(new Shift(SUNDAY.atTime(10, 0), SUNDAY.atTime(14, 0)));
        assertThat(left.caregiver("c1").workingTime().maxWorkMinutes()).isEqualTo(4 * 60);
        assertThat(left.caregiver("c2")).isEqualTo(sunday.caregiver("c2"));
    }

    @Test
    void noRemedyGoesAgainstAContract() {
        Surroundings around =
                Surroundings.of(sunday, new WorkLedger(CONTRACTS, Map.ofEntries(worked(-1, 15, 22))), Basis.NONE);
        Schedule advised = new Schedule(
                List.of(),
                Stream.of(
                                Remedy.Change.START_SHIFT_EARLIER,
                                Remedy.Change.END_SHIFT_LATER,
                                Remedy.Change.RAISE_MAX_WORK)
                        .map(change ->
                                new Schedule.LeftOut(0, Reason.OUT_OF_HOURS, new Schedule.Advice(change, 0, 30, null)))
                        .toList());

        assertThat(around.withTrueRemedies(advised, around.applyTo(sunday)).leftOut())
                .extracting(Schedule.LeftOut::reason)
                .containsExactly(Reason.CONTRACT_LIMIT, Reason.OUT_OF_HOURS, Reason.CONTRACT_LIMIT);
    }
}
