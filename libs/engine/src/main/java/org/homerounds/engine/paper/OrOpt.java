package org.homerounds.engine.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Or-opt (Or, 1976): moves up to three consecutive visits elsewhere in their route, for as long as that shortens it. */
final class OrOpt {
    private static final int LONGEST = 3;

    private OrOpt() {}

    static void improve(PaperRoute route) {
        boolean improved = route.isFeasible();
        while (improved) {
            improved = false;
            for (int length = LONGEST; length > 0; length--) {
                for (int first = 1; first + length - 1 <= route.size(); first++) {
                    improved |= relocate(route, first, first + length - 1);
                }
            }
        }
    }

    private static boolean relocate(PaperRoute route, int first, int last) {
        long saving = (long) route.leg(first - 1, first) + route.leg(last, last + 1) - route.leg(first - 1, last + 1);
        for (int after = 0; after <= route.size(); after++) {
            boolean elsewhere = after < first - 1 || after > last;
            if (elsewhere
                    && (long) route.leg(after, first) + route.leg(last, after + 1) - route.leg(after, after + 1)
                            < saving
                    && tryMove(route, first, last, after)) {
                return true;
            }
        }
        return false;
    }

    /** The break stays between the neighbours that it has once the string is out. */
    private static boolean tryMove(PaperRoute route, int first, int last, int after) {
        int[] before = route.visits();
        int rest = route.breakAfter();
        int length = last - first + 1;
        List<Integer> visits = new ArrayList<>(Arrays.stream(before).boxed().toList());
        int restWithout = rest < first ? rest : Math.max(first - 1, rest - length);
        int afterWithout = after < first ? after : after - length;
        if (after < first) {
            Collections.rotate(visits.subList(after, last), length);
        } else {
            Collections.rotate(visits.subList(first - 1, after), -length);
        }
        route.assign(
                visits.stream().mapToInt(Integer::intValue).toArray(),
                afterWithout < restWithout ? restWithout + length : restWithout);
        if (route.isFeasible()) {
            return true;
        }
        route.assign(before, rest);
        return false;
    }
}
