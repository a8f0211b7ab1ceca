package org.homerounds.engine.pool;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Route;
import org.homerounds.engine.core.Routes;
import org.homerounds.engine.core.Times;

/** The feasible routes that a search has met: for each kind of caregiver and set of visits, the shortest order. */
public final class RoutePool {
    static final int CAPACITY = 1 << 15;
    private static final int SLOTS = 2 * CAPACITY;

    final Instance instance;
    int size;
    final int[] kind = new int[CAPACITY];
    final int[] travel = new int[CAPACITY];

    /** Route {@code r} has the {@link #visits} from {@code start[r]} to just before {@code start[r + 1]}. */
    final int[] start = new int[CAPACITY + 1];

    final int[] visits = new int[16 * CAPACITY];

    private final long[] signature = new long[CAPACITY];
    private final int[] slots = new int[SLOTS];
    private final long[] token;

    public RoutePool(Instance instance) {
        this.instance = instance;
        Rng rng = new Rng(0);
        token = new long[instance.tasks.length + instance.carers.length];
        Arrays.setAll(token, i -> rng.next());
    }

    /** Notes the routes with provisional changes. */
    public void noteTouched(Routes routes) {
        IntSet touched = routes.touched();
        for (int i = 0; i < touched.size(); i++) {
            note(touched.get(i), routes.route(touched.get(i)));
        }
    }

    /** A pool that is full takes no new sets of visits until it is next thinned out. */
    public void note(int caregiver, Route route) {
        int length = route.size();
        if (length == 0 || route.travel() >= Times.LIMIT) {
            return;
        }
        long sum = token[instance.tasks.length + instance.kind[caregiver]];
        for (int position = 1; position <= length; position++) {
            sum += token[route.node(position)];
        }
        int at = admit(sum, instance.kind[caregiver], length, (int) route.travel());
        for (int i = 0; at >= 0 && i < length; i++) {
            visits[at + i] = route.node(i + 1);
        }
    }

    public void addAll(RoutePool other) {
        for (int r = 0; r < other.size; r++) {
            int length = other.start[r + 1] - other.start[r];
            int at = size < CAPACITY / 2 ? admit(other.signature[r], other.kind[r], length, other.travel[r]) : -1;
            if (at >= 0) {
                System.arraycopy(other.visits, other.start[r], visits, at, length);
            }
        }
    }

    /** Where in {@link #visits} to write the route, or -1 if it is not wanted. */
    private int admit(long sum, int ofKind, int length, int cost) {
        int slot = slotOf(sum);
        int r = slots[slot] - 1;
        if (r < 0) {
            if (size == CAPACITY || start[size] + length > visits.length) {
                return -1;
            }
            r = size++;
            slots[slot] = size;
            signature[r] = sum;
            kind[r] = ofKind;
            start[size] = start[r] + length;
        } else if (travel[r] <= cost) {
            return -1;
        }
        travel[r] = cost;
        return start[r];
    }

    /** All the routes, those of a kind together. */
    int[] byKind() {
        int[] next = new int[instance.carers.length + 1];
        for (int r = 0; r < size; r++) {
            next[kind[r] + 1]++;
        }
        for (int k = 1; k < next.length; k++) {
            next[k] += next[k - 1];
        }
        int[] routes = new int[size];
        for (int r = 0; r < size; r++) {
            routes[next[kind[r]]++] = r;
        }
        return routes;
    }

    int[] visitsOf(int route) {
        return Arrays.copyOfRange(visits, start[route], start[route + 1]);
    }

    /** Forgets all other routes, and numbers these anew. */
    void retain(IntPredicate wanted) {
        Arrays.fill(slots, 0);
        int kept = 0;
        int end = 0;
        for (int r = 0; r < size; r++) {
            int first = start[r];
            int length = start[r + 1] - first;
            if (wanted.test(r)) {
                System.arraycopy(visits, first, visits, end, length);
                start[kept] = end;
                end += length;
                kind[kept] = kind[r];
                travel[kept] = travel[r];
                signature[kept] = signature[r];
                slots[slotOf(signature[kept])] = kept + 1;
                kept++;
            }
        }
        size = kept;
        start[size] = end;
    }

    private int slotOf(long sum) {
        int slot = (int) (sum >>> 40) & (SLOTS - 1);
        while (slots[slot] != 0 && signature[slots[slot] - 1] != sum) {
            slot = (slot + 1) & (SLOTS - 1);
        }
        return slot;
    }
}
