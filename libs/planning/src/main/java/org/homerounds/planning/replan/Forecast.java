package org.homerounds.planning.replan;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.homerounds.model.change.Reported;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.jspecify.annotations.Nullable;

/**
 * When a plan's visits can now be expected to start. A delay passes along its route until slack absorbs it, and across
 * ties. Silence moves nothing: a visit with no report is taken to run as forecast.
 */
public final class Forecast {
    /** Rounds that still push each other after so many passes wait for each other in a circle. */
    private static final int MOST_PASSES = 50;

    private final Map<String, OffsetDateTime> starts;

    private Forecast(Map<String, OffsetDateTime> starts) {
        this.starts = starts;
    }

    /** @param day the plan's, or a later revision of it */
    public static Forecast of(Day day, Plan plan, List<Reported> reports, @Nullable OffsetDateTime now) {
        Evidence evidence = new Evidence(day, reports, List.of(), now);
        Map<String, OffsetDateTime> starts = new HashMap<>();
        liveRounds(day, plan, evidence).stream()
                .flatMap(liveRound -> liveRound.steps().stream())
                .filter(Step::isOpenVisit)
                .forEach(step -> starts.put(step.place(), evidence.timeline().time(step.start())));
        return new Forecast(starts);
    }

    /**
     * It may have passed. Empty for a visit that the plan or the day lacks, and for one that is reported started, done,
     * or not made and has not been planned again since.
     */
    public Optional<OffsetDateTime> start(String visit) {
        return Optional.ofNullable(starts.get(visit));
    }

    /** One for each caregiver of the day or the plan. */
    static List<LiveRound> liveRounds(Day day, @Nullable Plan plan, Evidence evidence) {
        List<PlannedRound> plannedRounds = Stream.concat(
                        day.caregivers().stream().map(Caregiver::id),
                        Stream.ofNullable(plan)
                                .flatMap(own -> own.routes().stream())
                                .map(Route::caregiver))
                .distinct()
                .map(caregiver -> new PlannedRound(plan, caregiver, evidence))
                .toList();
        TiedVisits tied = new TiedVisits(day.visits());
        TieWaits waits = TieWaits.NONE;
        for (int pass = 0; ; pass++) {
            TieWaits known = waits;
            List<LiveRound> liveRounds = plannedRounds.stream()
                    .map(plannedRound -> new LiveRound(plannedRound, evidence, known))
                    .toList();
            waits = TieWaits.of(day, tied, evidence, liveRounds);
            if (waits.equals(known) || pass == MOST_PASSES) {
                return liveRounds;
            }
        }
    }
}
