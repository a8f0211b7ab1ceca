package org.homerounds.intake.weeks;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.plans.CurrentPlans;
import org.homerounds.intake.registers.CaregiverEntry;
import org.homerounds.intake.registers.FixedRound;
import org.homerounds.intake.registers.Patient;
import org.homerounds.intake.registers.Register;
import org.homerounds.intake.registers.Registers;
import org.homerounds.intake.registers.WorkContract;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Familiarity;
import org.homerounds.model.week.UsualRounds;
import org.homerounds.model.week.WeekPlan;

/** Reads what the plans of other days mean for some. Every call blocks. */
@Singleton
public class OtherDays {
    private static final int FAMILIAR_FOR_DAYS = 14;
    private static final int USUAL_FOR_WEEKS = 4;

    private final CurrentPlans plans;
    private final Registers registers;

    OtherDays(CurrentPlans plans, Registers registers) {
        this.plans = plans;
        this.registers = registers;
    }

    public Surroundings around(DayKey key, Day day, Basis basis) {
        Span span = Span.of(key);
        return Surroundings.of(usualRounds(span, true).applyTo(day), ledger(span), basis);
    }

    /** Of the span's whole weeks and a day to either side: the published plan, or else the newest. Empty with no contracts. */
    public WorkLedger ledger(Span span) {
        Map<String, WorkContract> contracts = contracts(span);
        return new WorkLedger(
                contracts, contracts.isEmpty() ? Map.of() : plans.plans(edged(span), CurrentPlans.Choice::counting));
    }

    /** The same of the plans that are shown, with or without contracts. */
    WorkLedger shownLedger(Span span) {
        return new WorkLedger(contracts(span), plans.plans(edged(span), CurrentPlans.Choice::shown));
    }

    /**
     * From the weeks that were published in the span's own, and in those before.
     *
     * @param drafts whether a searched week counts too, on those dates of the span's weeks that have no published one
     */
    public KnownRounds usualRounds(Span span, boolean drafts) {
        Span weeks = span.wholeWeeks();
        List<WeekPlan.DayPlan> given = plans.ofWeeks(
                weeks.between(weeks.first().minusWeeks(USUAL_FOR_WEEKS), weeks.last()),
                date -> drafts && weeks.covers(date));
        Map<String, FixedRound> fixed = new HashMap<>();
        for (Patient patient : registers.all(Register.PATIENTS.of(span.tenant(), span.centre()))) {
            patient.standingVisits().stream()
                    .filter(standing -> standing.usual() != null)
                    .forEach(standing -> fixed.put(patient.idOf(standing), requireNonNull(standing.usual())));
        }
        return new KnownRounds(UsualRounds.of(given), fixed);
    }

    /** Who has been to whom in the published plans before a date. One at a time, since a day may be large. */
    public Familiarity familiarity(DayKey key) {
        Familiarity known = Familiarity.NONE;
        Span before = Span.of(key)
                .between(key.date().minusDays(FAMILIAR_FOR_DAYS), key.date().minusDays(1));
        for (CurrentPlans.Choice choice : plans.of(before).values()) {
            Optional<FinishedPlan> published =
                    Optional.ofNullable(choice.published()).flatMap(plan -> plans.finished(key.tenant(), plan));
            if (published.isPresent()) {
                known = known.after(published.get().day(), published.get().plan());
            }
        }
        return known;
    }

    private Map<String, WorkContract> contracts(Span span) {
        return registers.all(Register.CAREGIVERS.of(span.tenant(), span.centre())).stream()
                .filter(entry -> entry.contract() != null)
                .collect(Collectors.toMap(CaregiverEntry::id, entry -> requireNonNull(entry.contract())));
    }

    /** A rest of a whole day reaches back past a night shift. */
    private static Span edged(Span span) {
        Span weeks = span.wholeWeeks();
        return span.between(weeks.first().minusDays(2), weeks.last().plusDays(2));
    }
}
