package org.homerounds.engine.rich;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.homerounds.engine.core.Carer;
import org.homerounds.engine.core.Hours;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;
import org.homerounds.engine.search.Part;

/**
 * Turns rich rules into plain ones that the present plan keeps, and under which no cost but travel can rise: no visit
 * gets later past its due time or a dearer caregiver, and nobody's overtime grows.
 */
final class Restriction {
    private Restriction() {}

    /** Whether it is of use: an even load and costs that fall with time have no plain form, and surcharges on most visits
     * would hold them all in place. */
    static boolean leavesRoom(Rules rules) {
        return !rules.costs.evenness().counts() && !rules.costs.canFallWithTime() && !rules.isLedBySurcharges;
    }

    /** The part without the caregivers whom plain rules cannot describe, unless those are most of it. */
    static Optional<Part> among(Rounds whole, Part part) {
        IntPredicate isPlain = c ->
                c == Rounds.NOBODY || (whole.rules.breaks[c].count() <= 1 && !whole.rules.breaks[c].needTimetable());
        int[] caregivers = Arrays.stream(part.caregivers()).filter(isPlain).toArray();
        int[] visits = Arrays.stream(part.visits())
                .filter(visit -> isPlain.test(whole.owner(visit)))
                .toArray();
        return 2 * caregivers.length > part.caregivers().length
                ? Optional.of(new Part(caregivers, visits))
                : Optional.empty();
    }

    /** @param task with its team in the part's numbers */
    static Task of(Rounds whole, int visit, Task task, Part part) {
        Rules rules = whole.rules;
        int owner = whole.owner(visit);
        int start = owner == Rounds.NOBODY ? task.open() : whole.start(visit);
        Task punctual = task.within(task.open(), rules.costs.lateness().freeUntil(visit, start));
        if (owner == Rounds.NOBODY || !rules.hasSurcharge(visit)) {
            return punctual;
        }
        return punctual.withTeam(Arrays.stream(task.team())
                .filter(c -> rules.surcharge(visit, part.caregivers()[c]) <= rules.surcharge(visit, owner))
                .toArray());
    }

    static Carer of(Rounds whole, int caregiver, Carer carer) {
        Rules rules = whole.rules;
        Hours hours = carer.hours();
        boolean works = whole.size(caregiver) > 0;
        int finish = works ? whole.start(rules.destination(caregiver)) : hours.start();
        int end = Math.min(
                hours.end(), Math.max(rules.costs.overtime().due(caregiver).time(), finish));
        return carer.withHours(
                works && hours.hasBreak() && rules.breaks[caregiver].isExcused(0, finish)
                        ? Hours.withoutBreak(hours.start(), Math.min(end, hours.breakClose()))
                        : new Hours(hours.start(), end, hours.breakOpen(), hours.breakClose(), hours.breakDuration()));
    }
}
