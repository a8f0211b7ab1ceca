package org.homerounds.model.work;

import java.util.ArrayList;
import java.util.List;
import org.homerounds.model.work.Workload.OwedRest;
import org.homerounds.model.work.Workload.Rest;
import org.homerounds.model.work.Workload.Worker;

/**
 * The hours before, between or after a caregiver's time off, with the breaks at set times that they take in them.
 *
 * @param to overtime included
 * @param worked how long on end they have been at work as it begins
 */
public record ShiftPart(int from, int to, int worked, List<Rest> rests) {
    /** A break belongs to the first part that has room for it, unless it could be taken in time off. */
    public static List<ShiftPart> of(Worker worker) {
        int worked = worker.owedRest() == null ? 0 : worker.owedRest().worked();
        int end = worker.end() + worker.overtime();
        if (worker.timeOff().isEmpty()) {
            return List.of(new ShiftPart(worker.start(), end, worked, worker.rests()));
        }
        List<Rest> left = new ArrayList<>(worker.rests());
        left.removeIf(rest -> worker.timeOff().stream().anyMatch(off -> fits(rest, off.from(), off.to())));
        List<ShiftPart> parts = new ArrayList<>();
        for (int p = 0; p <= worker.timeOff().size(); p++) {
            int from = p == 0 ? worker.start() : worker.timeOff().get(p - 1).to();
            int to =
                    p == worker.timeOff().size() ? end : worker.timeOff().get(p).from();
            List<Rest> own = left.stream().filter(rest -> fits(rest, from, to)).toList();
            left.removeAll(own);
            parts.add(new ShiftPart(from, to, p == 0 ? worked : 0, own));
        }
        return parts;
    }

    /** Whether the break can be taken, whole, between these moments. */
    public static boolean fits(Rest rest, int from, int to) {
        return Math.max(from, rest.start().earliest()) <= Math.min(rest.start().latest(), to - rest.seconds());
    }

    /** Whether some timetable would pass the limit of their owed break, for all that the other rules say. */
    public static boolean mayWorkTooLong(Worker worker) {
        OwedRest owed = worker.owedRest();
        return owed != null && of(worker).stream().anyMatch(part -> part.longestStretch(owed) > owed.after());
    }

    private int longestStretch(OwedRest owed) {
        int since = from - worked;
        int longest = 0;
        for (Rest rest : rests) {
            if (rest.seconds() >= owed.seconds()) {
                longest = Math.max(longest, Math.min(to, rest.start().latest()) - since);
                since = Math.max(from, rest.start().earliest()) + rest.seconds();
            }
        }
        return Math.max(longest, to - since);
    }
}
