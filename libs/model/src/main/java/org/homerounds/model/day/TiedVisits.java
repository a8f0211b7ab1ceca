package org.homerounds.model.day;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A day's ties by the visits' indexes. A tie to an unknown id counts for nothing, since the validator reads this too. */
public final class TiedVisits {
    public static final int NONE = -1;

    private final Map<String, Integer> indexes = new HashMap<>();
    private final int[] leaders;
    private final int[] predecessors;

    public TiedVisits(List<Visit> visits) {
        IntStream.range(0, visits.size())
                .forEach(v -> indexes.putIfAbsent(visits.get(v).id(), v));
        leaders = IntStream.range(0, visits.size()).toArray();
        predecessors = new int[visits.size()];
        for (int v = 0; v < visits.size(); v++) {
            Ties ties = visits.get(v).ties();
            predecessors[v] = ties.after() == null ? NONE : indexOf(ties.after().visit());
            int partner = ties.togetherWith() == null ? NONE : indexOf(ties.togetherWith());
            if (partner != NONE) {
                int one = leader(v);
                int other = leader(partner);
                leaders[Math.max(one, other)] = Math.min(one, other);
            }
        }
        Arrays.setAll(leaders, this::leader);
    }

    /** {@link #NONE} for an unknown id. */
    public int indexOf(String id) {
        return indexes.getOrDefault(id, NONE);
    }

    /** The first of the visits that start together with this one, which may be itself. */
    public int leader(int visit) {
        int leader = visit;
        while (leaders[leader] != leader) {
            leader = leaders[leader];
        }
        return leader;
    }

    /** The visit that this one comes after, or {@link #NONE}. */
    public int predecessor(int visit) {
        return predecessors[visit];
    }
}
