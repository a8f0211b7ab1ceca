package org.homerounds.planning.compile;

import java.util.ArrayList;
import java.util.List;
import org.homerounds.engine.Tie;

/** Which visits are of no use without which. */
public final class Needs {
    private Needs() {}

    /** The visit, and then all that must be made if it is, directly or not. */
    public static List<Integer> of(List<Tie> ties, int visit) {
        List<Integer> all = new ArrayList<>(List.of(visit));
        for (int i = 0; i < all.size(); i++) {
            int member = all.get(i);
            for (Tie tie : ties) {
                int other = tie.first() == member ? tie.second() : tie.first();
                boolean needed = tie.second() == member
                        ? tie.need() != Tie.Need.NEITHER
                        : tie.first() == member && tie.need() == Tie.Need.BOTH;
                if (needed && !all.contains(other)) {
                    all.add(other);
                }
            }
        }
        return all;
    }
}
