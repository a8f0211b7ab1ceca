package org.homerounds.planning.replan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Timeline;
import org.homerounds.planning.replan.Evidence.Report;
import org.homerounds.planning.replan.PlannedRound.Call;
import org.homerounds.planning.replan.Step.Source;

/**
 * What the ties between visits make of the rounds so far, by visit. A tie passes a delay on; one that the plan
 * itself breaks moves nothing.
 *
 * @param begunByPartner the real start of a visit that starts together with it, which replaces its planned one
 */
record TieWaits(Map<String, Integer> notBefore, Map<String, Integer> begunByPartner) {
    static final TieWaits NONE = new TieWaits(Map.of(), Map.of());

    static TieWaits of(Day day, TiedVisits tied, Evidence evidence, List<LiveRound> liveRounds) {
        Map<String, Step> steps = liveRounds.stream()
                .flatMap(liveRound -> liveRound.steps().stream())
                .filter(step -> step.source() == Source.MADE || step.isOpenVisit())
                .collect(Collectors.toMap(Step::place, step -> step, (one, other) -> one));
        Map<String, Integer> ready = new HashMap<>();
        TieWaits waits = new TieWaits(new HashMap<>(), new HashMap<>());
        steps.forEach((visit, step) -> {
            Ties.After after = day.visits().get(tied.indexOf(visit)).ties().after();
            Step first = after == null || step.isReported() ? null : steps.get(after.visit());
            int released = after == null || first == null
                    ? 0
                    : (after.fromStart() ? first.start() : first.end()) + gap(first, step, after);
            waits.notBefore.put(visit, released);
            ready.put(visit, Math.max(step.arrival(), released));
        });
        for (List<Step> group : steps.values().stream()
                .collect(Collectors.groupingBy(step -> tied.leader(tied.indexOf(step.place()))))
                .values()) {
            for (Step step : group) {
                group.stream()
                        .filter(partner -> !partner.equals(step))
                        .forEach(
                                partner -> waits.join(step, partner, ready.getOrDefault(partner.place(), 0), evidence));
            }
        }
        return waits;
    }

    private void join(Step step, Step partner, int partnerReady, Evidence evidence) {
        if (partner.isReported()
                && evidence.report(partner.place()).map(Report::seenAt).isPresent()) {
            begunByPartner.merge(step.place(), partner.start(), Math::max);
            return;
        }
        Call own = step.call();
        Call other = partner.call();
        int lead = own == null || other == null ? 0 : Math.max(0, other.start() - own.start());
        notBefore.merge(step.place(), partnerReady - lead, Math::max);
    }

    private static int gap(Step first, Step second, Ties.After after) {
        int gap = Timeline.seconds(after.minGapMinutes());
        Call one = first.call();
        Call other = second.call();
        return one == null || other == null
                ? gap
                : Math.min(gap, other.start() - (after.fromStart() ? one.start() : one.end()));
    }
}
