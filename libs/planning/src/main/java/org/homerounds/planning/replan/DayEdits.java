package org.homerounds.planning.replan;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.jspecify.annotations.Nullable;

/**
 * What has become of a day's visits since a plan was made, and does not show in the plan.
 *
 * @param moved those that are at another place
 * @param bereft those that were tied to a visit that is cancelled, and was not made
 */
record DayEdits(Set<String> moved, Set<String> bereft) {

    /** Either of the last two may be unknown. */
    static DayEdits since(
            @Nullable Plan plan,
            Day day,
            Evidence evidence,
            @Nullable Day before,
            @Nullable Function<Leg, LegLength> lengths) {
        DayEdits edits = new DayEdits(new HashSet<>(), new HashSet<>());
        if (plan != null && lengths != null) {
            edits.moved.addAll(MovedVisits.byTravel(day, plan, lengths));
        }
        if (before != null) {
            edits.compare(before, evidence);
        }
        return edits;
    }

    private void compare(Day before, Evidence evidence) {
        TiedVisits tied = new TiedVisits(before.visits());
        Set<Integer> cancelled = new HashSet<>();
        Set<Integer> leaders = new HashSet<>();
        for (int v = 0; v < before.visits().size(); v++) {
            Visit was = before.visits().get(v);
            Visit is = evidence.visit(was.id()).orElse(null);
            if (is != null && isElsewhere(was, is)) {
                moved.add(was.id());
            } else if (is == null
                    && evidence.report(was.id())
                            .filter(Evidence.Report::saysMade)
                            .isEmpty()) {
                cancelled.add(v);
                leaders.add(tied.leader(v));
            }
        }
        for (int v = 0; v < before.visits().size(); v++) {
            if (leaders.contains(tied.leader(v)) || cancelled.contains(tied.predecessor(v))) {
                bereft.add(before.visits().get(v).id());
            }
        }
    }

    private static boolean isElsewhere(Visit was, Visit is) {
        return (was.location() != null && is.location() != null)
                ? !was.location().equals(is.location())
                : !Objects.equals(was.address(), is.address());
    }
}
