package org.homerounds.engine.rich;

import java.util.ArrayList;
import java.util.List;
import org.homerounds.engine.Stop;
import org.homerounds.engine.Stop.Kind;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.core.Timetables;
import org.homerounds.engine.core.Timetables.Step;

/**
 * Gives one route of a settled plan its times. The caregiver leaves as late as adds no lateness and lets every tied
 * visit on other routes keep its earliest start, so that each route's timetable holds whatever the others' are.
 */
final class RichTimetable {
    private final Rounds rounds;
    private final Rules rules;
    private final int caregiver;
    private final List<Step> steps = new ArrayList<>();

    RichTimetable(Rounds rounds, int caregiver) {
        this.rounds = rounds;
        this.caregiver = caregiver;
        rules = rounds.rules;
    }

    List<Stop> stops() {
        int stop = rules.origin(caregiver);
        steps.add(step(Kind.START, stop, rules.tasks[stop]));
        for (; stop != rules.destination(caregiver); stop = rounds.next(stop)) {
            int following = rounds.next(stop);
            addBreaks(stop, following);
            steps.add(
                    rounds.isVisit(following)
                            ? step(Kind.VISIT, following, freeRange(following))
                            : step(Kind.END, following, rules.tasks[following]));
        }
        return new Timetables(rules.instance, caregiver).shortestDay(steps).orElseThrow();
    }

    /** Follows {@link Breaks#arrival}, and notes how many of the leg's breaks come before the journey. */
    private void addBreaks(int from, int to) {
        Breaks breaks = rules.breaks[caregiver];
        int leg = rules.legs(caregiver).from()[rules.site[from]][rules.site[to]];
        int here = rounds.start(from) + rules.tasks[from].duration();
        int there = here + leg;
        List<Task> taken = new ArrayList<>();
        int beforeLeaving = 0;
        for (int left = rounds.breaks(from); left != 0; left &= left - 1) {
            int b = Integer.numberOfTrailingZeros(left);
            if (!rounds.isVisit(to) && breaks.isExcused(b, there)) {
                break;
            }
            taken.add(breaks.task(b));
            here = breaks.task(b).earliestEnd(here);
            there = breaks.task(b).earliestEnd(there);
            if (here + leg <= there) {
                there = here + leg;
                beforeLeaving = taken.size();
            }
        }
        for (int i = 0; i < taken.size(); i++) {
            steps.add(step(Kind.BREAK, i < beforeLeaving ? from : to, taken.get(i)));
        }
    }

    private Task freeRange(int visit) {
        Task task = rules.tasks[visit];
        int start = rounds.start(visit);
        int latest = Math.min(task.close(), Math.max(start, rules.due[visit].time()));
        for (Link link : rules.links[visit]) {
            if (rounds.owner(link.partner()) != Rounds.NOBODY) {
                latest = Math.min(latest, rounds.start(link.partner()) - link.after());
            }
        }
        return new Task(start, latest, task.gaps(), task.duration(), 0, 0, task.team());
    }

    private Step step(Kind kind, int stop, Task task) {
        int end = stop == rules.origin(caregiver) ? Stop.AT_ORIGIN : Stop.AT_DESTINATION;
        return new Step(kind, rounds.isVisit(stop) ? stop : end, rules.site[stop], task);
    }
}
