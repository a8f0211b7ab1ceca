package org.homerounds.engine.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.homerounds.engine.Window;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.core.Times;
import org.jspecify.annotations.Nullable;

/**
 * Orders with some visits put in, which their windows and shifts do not rule out. They have no times yet.
 *
 * @param routes those that are changed, by caregiver
 * @param starts for each visit that is put in, bounds on its start
 * @param hope about the least that it adds to the cost
 */
record Opening(Map<Integer, TimedRoute> routes, Map<Integer, Window> starts, long hope) {
    static final Opening NONE = new Opening(Map.of(), Map.of(), 0);

    /** Each way of putting one more visit into a caregiver's route. */
    List<Opening> with(int visit, int caregiver, Timetable present) {
        Rules rules = present.rules;
        TimedRoute route = routes.getOrDefault(caregiver, present.route(caregiver));
        Task task = rules.tasks[visit];
        Window tied = tiedStarts(rules, visit, caregiver);
        int[] dueBy = tied == null ? new int[0] : latestStarts(rules, route);
        List<Opening> grown = new ArrayList<>();
        int free = rules.tasks[rules.origin(caregiver)].open();
        for (int p = 0; tied != null && p <= route.visits().length && free <= task.close(); p++) {
            int inward = rules.asked(caregiver, route.stop(rules, p), visit);
            int outward = rules.asked(caregiver, visit, route.stop(rules, p + 1));
            int earliest = task.earliestEnd(Math.max(free + inward, tied.earliest())) - task.duration();
            int latest = Math.min(tied.latest(), task.latestStart(dueBy[p + 1] - outward));
            if (inward >= 0 && outward >= 0 && earliest <= latest) {
                grown.add(with(visit, route, p, new Window(earliest, latest), present));
            }
            free = rules.tasks[route.stop(rules, p + 1)].earliestEnd(free + route.leg(rules, p));
        }
        return grown;
    }

    private Opening with(int visit, TimedRoute route, int position, Window start, Timetable present) {
        Rules rules = present.rules;
        int[] visits = new int[route.visits().length + 1];
        Arrays.setAll(visits, v -> v == position ? visit : route.visits()[v < position ? v : v - 1]);
        TimedRoute longer = TimedRoute.of(route.caregiver(), visits);
        long filled = Math.round(rules.costs.waiting().rate() * (double) (longer.busy(rules) - route.busy(rules)));
        long added = longer.costOfOrder(rules)
                - route.costOfOrder(rules)
                + rules.costs.lateness().leastFrom(visit, start.earliest())
                - Math.min(Math.max(0, filled), present.route(route.caregiver()).costOfTimes(rules));
        Opening grown = new Opening(new TreeMap<>(routes), new TreeMap<>(starts), hope + added);
        grown.routes.put(route.caregiver(), longer);
        grown.starts.put(visit, start);
        return grown;
    }

    /** What the visits that are put in so far allow; null if nothing. */
    private @Nullable Window tiedStarts(Rules rules, int visit, int caregiver) {
        int earliest = -Times.LIMIT;
        int latest = Times.LIMIT;
        for (Link link : rules.links[visit]) {
            Window other = starts.get(link.partner());
            if (other != null && !link.takesTurns()) {
                TimedRoute own = routes.get(caregiver);
                boolean same = own != null && Arrays.stream(own.visits()).anyMatch(v -> v == link.partner());
                boolean overlap = -link.before() < rules.tasks[visit].duration()
                        && link.after() > -rules.tasks[link.partner()].duration();
                if (same && overlap) {
                    return null;
                }
                earliest = Math.max(earliest, other.earliest() + link.before());
                latest = Math.min(latest, other.latest() - link.after());
            }
        }
        return earliest <= latest ? new Window(earliest, latest) : null;
    }

    /** By position, were there no breaks and no ties. */
    private static int[] latestStarts(Rules rules, TimedRoute route) {
        int[] latest = new int[route.visits().length + 2];
        latest[latest.length - 1] = rules.tasks[rules.destination(route.caregiver())].close();
        for (int p = latest.length - 2; p > 0; p--) {
            latest[p] = rules.tasks[route.stop(rules, p)].latestStart(latest[p + 1] - route.leg(rules, p));
        }
        return latest;
    }
}
