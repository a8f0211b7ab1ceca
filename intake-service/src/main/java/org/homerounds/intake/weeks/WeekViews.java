package org.homerounds.intake.weeks;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.text.Collator;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.homerounds.intake.days.DayLists;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.plans.CurrentPlans;
import org.homerounds.intake.plans.Snapshot;
import org.homerounds.intake.plans.WeekSearches;
import org.homerounds.intake.registers.Caseload;
import org.homerounds.intake.registers.CentreEntry;
import org.homerounds.intake.registers.FixedRound;
import org.homerounds.intake.registers.Patient;
import org.homerounds.intake.registers.StandingVisit;
import org.homerounds.intake.registers.WorkContract;
import org.homerounds.model.week.UsualRounds;
import org.homerounds.model.week.Week;
import org.homerounds.model.week.WeekPlan;
import org.homerounds.model.week.WeekTotals;

/** Puts a week together from its days. Every call blocks. */
@Singleton
public class WeekViews {
    private final StoredDays.Reader reader;
    private final CurrentPlans plans;
    private final DayLists lists;
    private final OtherDays others;
    private final WeekSearches searches;

    WeekViews(StoredDays.Reader reader, CurrentPlans plans, DayLists lists, OtherDays others, WeekSearches searches) {
        this.reader = reader;
        this.plans = plans;
        this.lists = lists;
        this.others = others;
        this.searches = searches;
    }

    public WeekView of(Span span) {
        // First, so that a search that is seen to be done has its plans in the same answer.
        WeekSearch search = searches.newest(span).orElse(null);
        Map<LocalDate, CurrentPlans.Choice> choices = plans.of(span);
        StoredDays stored = reader.read(span.wholeWeeks());
        MovableDates movable = stored.movableWithin(span.wholeWeeks());
        WorkLedger ledger = others.shownLedger(span);
        List<FinishedPlan> shown = new ArrayList<>();
        List<WeekView.OfDay> days = new ArrayList<>();
        for (LocalDate date : span.dates()) {
            CurrentPlans.Choice choice = choices.getOrDefault(date, CurrentPlans.Choice.NONE);
            String holiday = stored.caseload
                    .holidayOn(date)
                    .map(day -> requireNonNullElse(day.name(), day.id()))
                    .orElse(null);
            Snapshot snapshot = stored.snapshots.get(date);
            if (snapshot == null) {
                days.add(new WeekView.OfDay(
                        date, holiday, null, false, 0, null, null, null, false, List.of(), List.of()));
                continue;
            }
            FinishedPlan plan = Optional.ofNullable(choice.shown())
                    .flatMap(summary -> plans.finished(span.tenant(), summary))
                    .orElse(null);
            Optional.ofNullable(plan).ifPresent(shown::add);
            int differences = lists.differences(
                            snapshot.key(), snapshot.state(), stored.caseload.on(date, stored.placements))
                    .pending()
                    .size();
            days.add(new DayView(snapshot.state(), plan).of(holiday, differences, choice, movable.targetsFrom(date)));
        }
        return new WeekView(
                days,
                caregivers(span, stored, ledger),
                ledger.breaches().stream()
                        .filter(breach -> breach.kind() == Breach.Kind.HOURS
                                ? span.mondays().contains(breach.date())
                                : span.between(span.first(), span.last().plusDays(1))
                                        .covers(breach.date()))
                        .toList(),
                usualRounds(days, stored.caseload, others.usualRounds(span, false)),
                totals(stored.caseload.centre(), shown),
                search);
    }

    private static List<WeekView.OfCaregiver> caregivers(Span span, StoredDays stored, WorkLedger ledger) {
        Map<String, WorkContract> contracts = stored.caseload.contracts();
        Map<String, WeekView.OfCaregiver> byId = new HashMap<>();
        span.dates().stream()
                .filter(stored.snapshots::containsKey)
                .flatMap(date -> stored.on(date).state().list().caregivers().stream())
                .forEach(caregiver -> byId.computeIfAbsent(
                        caregiver.id(),
                        id -> new WeekView.OfCaregiver(
                                id,
                                caregiver.name(),
                                contracts.get(id),
                                span.mondays().stream()
                                        .map(monday -> new WeekView.Hours(monday, ledger.secondsInWeekOf(id, monday)))
                                        .toList())));
        return byId.values().stream()
                .sorted(Comparator.comparing(
                        caregiver -> requireNonNullElse(caregiver.name(), caregiver.id()) + " " + caregiver.id(),
                        Collator.getInstance(Locale.ROOT)))
                .toList();
    }

    /** Every standing visit has a line, so that a planner can fix its round before any week gives it one. */
    private static List<WeekView.UsualRound> usualRounds(
            List<WeekView.OfDay> days, Caseload caseload, KnownRounds known) {
        Map<String, Map.Entry<Patient, StandingVisit>> standing = new HashMap<>();
        caseload.patients()
                .forEach(patient -> patient.standingVisits()
                        .forEach(visit -> standing.put(patient.idOf(visit), Map.entry(patient, visit))));
        return days.stream()
                .flatMap(day -> day.visits().stream())
                .map(WeekView.OfVisit::id)
                .distinct()
                .filter(id ->
                        standing.containsKey(id) || known.learnt().rounds().containsKey(id))
                .map(id -> {
                    Optional<Map.Entry<Patient, StandingVisit>> own = Optional.ofNullable(standing.get(id));
                    Optional<FixedRound> fixed =
                            Optional.ofNullable(known.fixed().get(id));
                    Optional<UsualRounds.Round> learnt =
                            Optional.ofNullable(known.learnt().rounds().get(id));
                    return new WeekView.UsualRound(
                            id,
                            own.map(entry -> entry.getKey().id()).orElse(null),
                            own.map(entry -> entry.getValue().id()).orElse(null),
                            fixed.map(FixedRound::caregivers)
                                    .or(() -> learnt.map(UsualRounds.Round::caregivers))
                                    .orElse(List.of()),
                            fixed.map(FixedRound::start)
                                    .or(() -> learnt.map(UsualRounds.Round::start))
                                    .orElse(null),
                            fixed.isPresent());
                })
                .toList();
    }

    private static WeekView.Totals totals(CentreEntry centre, List<FinishedPlan> shown) {
        Week week = new Week(
                centre.timeZone(),
                centre.centre(),
                shown.stream().map(FinishedPlan::day).toList(),
                List.of(),
                List.of());
        return WeekView.Totals.of(WeekTotals.of(
                week,
                shown.stream()
                        .map(plan -> new WeekPlan.DayPlan(plan.day().date(), plan.plan()))
                        .toList()));
    }
}
