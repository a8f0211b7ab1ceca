package org.homerounds.planning.replan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.model.change.Changes;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.StopKind;
import org.homerounds.planning.replan.Step.Source;
import org.jspecify.annotations.Nullable;

/**
 * Tells which visits count as made: those that are reported so, and those that are assumed so because their time has
 * come or their caregiver is on the way. None is assumed without the visits that it is tied to.
 */
final class KeptVisits {
    private final Day day;
    private final Evidence evidence;
    private final DayEdits edits;
    private final TiedVisits tied;

    /** By leader, the visits that start together. */
    private final Map<Integer, List<String>> groups;

    private final Map<String, Step> reported = new HashMap<>();
    private final Map<String, Step> assumed = new HashMap<>();

    /** Those that had begun when the earlier plan was made. */
    private final Set<String> settled = new HashSet<>();

    /** Those that the earlier plan makes or leaves out. */
    private final Set<String> known = new HashSet<>();

    KeptVisits(Day day, @Nullable Plan earlier, Evidence evidence, DayEdits edits, List<RoundProgress> all) {
        this.day = day;
        this.evidence = evidence;
        this.edits = edits;
        tied = new TiedVisits(day.visits());
        groups = day.visits().stream()
                .map(Visit::id)
                .collect(Collectors.groupingBy(visit -> tied.leader(tied.indexOf(visit))));
        if (earlier != null) {
            known.addAll(Changes.bookings(earlier).keySet());
            earlier.unvisited().forEach(left -> known.add(left.visit()));
        }
        all.forEach(this::note);
        List<String> alone;
        do {
            alone = assumed.values().stream()
                    .filter(this::lacksATie)
                    .map(Step::place)
                    .toList();
            alone.forEach(assumed::remove);
        } while (!alone.isEmpty());
    }

    static boolean mayStart(Visit visit, Timeline timeline, int second) {
        return visit.windows().isEmpty()
                || visit.windows().stream()
                        .anyMatch(window -> timeline.second(window.earliestStart()) <= second
                                && second <= timeline.second(window.latestStart()));
    }

    boolean includes(Step step) {
        return step.source() == Source.MADE || step.equals(assumed.get(step.place()));
    }

    /** Whether the day, as it stands now, lets a caregiver make a visit as it is forecast. */
    boolean stillAllows(String caregiver, Step step) {
        Visit visit = step.isOpenVisit() ? evidence.visit(step.place()).orElseThrow() : null;
        Caregiver own = day.caregiver(caregiver);
        return visit != null
                && !edits.moved().contains(visit.id())
                && visit.isWithinSkillsOf(own)
                && visit.allows(own)
                && mayStart(visit, evidence.timeline(), step.start());
    }

    private void note(RoundProgress progress) {
        PlannedRound plannedRound = progress.liveRound().plannedRound();
        plannedRound.calls().stream()
                .filter(call ->
                        call.is(StopKind.VISIT) && call.kept() && plannedRound.wasPlannedSince(call.start() + 1))
                .forEach(call -> settled.add(call.place()));
        for (Step step : progress.reached()) {
            String visit = step.place();
            if (step.source() == Source.MADE) {
                reported.put(visit, step);
            } else if (step.isOpenVisit() && evidence.now() != null) {
                boolean takenBack = plannedRound.route().hasReported(visit);
                if (!takenBack
                        && !evidence.isReportedNotMade(visit)
                        && (!step.equals(progress.heading())
                                || stillAllows(progress.liveRound().caregiver(), step))) {
                    assumed.put(visit, step);
                }
            }
        }
    }

    private boolean lacksATie(Step step) {
        int index = tied.indexOf(step.place());
        Ties.After after = day.visits().get(index).ties().after();
        List<String> partners = groups.getOrDefault(tied.leader(index), List.of());
        return (edits.bereft().contains(step.place()) && !settled.contains(step.place()))
                || (after != null && isMissedBy(step, after.visit()))
                || partners.stream().anyMatch(partner -> isMissedBy(step, partner) || wasOverBefore(step, partner));
    }

    /** A tie that was made after a visit began does not undo it. */
    private boolean isMissedBy(Step step, String other) {
        if (assumed.containsKey(other) || evidence.isReportedMade(other)) {
            return false;
        }
        boolean tiedInThePlan = settled.contains(step.place())
                ? settled.contains(other) || evidence.isMissed(other) || evidence.isReportedNotMade(other)
                : known.contains(other);
        return tiedInThePlan || !evidence.hasPassed(step.start());
    }

    private boolean wasOverBefore(Step step, String partner) {
        Step made = reported.get(partner);
        return made != null && made.end() < step.start();
    }
}
