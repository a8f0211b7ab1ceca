package org.homerounds.engine.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.engine.Breach;

/** Groups of routes that must be timed together, which grow wherever times that were found apart go against a tie. */
final class TiedRoutes {
    private final int[] groups;
    private final BitSet moved = new BitSet();

    TiedRoutes(int caregivers) {
        groups = IntStream.range(0, caregivers).toArray();
    }

    void noteMoved(int caregiver) {
        moved.set(caregiver);
    }

    /** The groups that have grown, which count as moved from now on. */
    List<int[]> joinThoseAtOdds(Timetable timetable) {
        BitSet joined = new BitSet();
        for (int caregiver : moved.stream().toArray()) {
            for (int visit : timetable.route(caregiver).visits()) {
                for (Link link : timetable.rules.links[visit]) {
                    if (missedBy(timetable, visit, link) > 0) {
                        join(caregiver, timetable.owner(link.partner()), joined);
                    }
                }
            }
        }
        List<int[]> grown = joined.stream()
                .map(c -> groups[c])
                .distinct()
                .mapToObj(group -> IntStream.range(0, groups.length)
                        .filter(c -> groups[c] == group)
                        .toArray())
                .toList();
        moved.clear();
        grown.forEach(group -> Arrays.stream(group).forEach(moved::set));
        return grown;
    }

    /** For a group whose routes stay at the times that they were given apart. */
    Draft withBrokenTies(Draft draft, int[] group) {
        List<Breach> breaches = new ArrayList<>(draft.breaches());
        for (TimedRoute route : draft.routes(group)) {
            for (int visit : route.visits()) {
                Arrays.stream(draft.timetable().rules.links[visit])
                        .mapToInt(link -> missedBy(draft.timetable(), visit, link))
                        .filter(by -> by > 0)
                        .forEach(by -> breaches.add(new Breach(Breach.Limit.TIE, route.caregiver(), visit, by)));
            }
        }
        return new Draft(draft.timetable(), breaches);
    }

    private void join(int caregiver, int other, BitSet joined) {
        int absorbed = groups[other];
        int group = groups[caregiver];
        if (absorbed != group) {
            Arrays.setAll(groups, c -> groups[c] == absorbed ? group : groups[c]);
            joined.set(caregiver);
        }
    }

    private static int missedBy(Timetable timetable, int visit, Link link) {
        if (timetable.owner(link.partner()) == Rounds.NOBODY) {
            return 0;
        }
        int lead = timetable.start(link.partner()) - timetable.start(visit);
        return link.takesTurns()
                ? Math.min(link.after() - lead, link.before() + lead)
                : Math.max(link.after() - lead, link.before() + lead);
    }
}
