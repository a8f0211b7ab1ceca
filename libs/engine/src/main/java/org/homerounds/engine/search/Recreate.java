package org.homerounds.engine.search;

import org.homerounds.engine.core.Insertion;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Route;
import org.homerounds.engine.core.Routes;

/** Mends a ruin: puts each removed visit, and some that were unvisited already, where it costs least. */
final class Recreate {
    private static final int MOST_LONG_UNVISITED = 8;
    private static final int NEIGHBOURS_ASKED = 12;

    /** With no more caregivers than this to choose from, it is quicker to try them all. */
    private static final int SMALL_TEAM = 4;

    private final Routes routes;
    private final Instance instance;
    private final Rng rng;
    private final int[] price;
    private final boolean nearFirst;
    private final Insertion place;
    private final int[] waiting;
    private final long[][] rank;
    private final IntSet searched;
    private final IntSet idleKinds;
    private int tried;

    Recreate(Routes routes, Rng rng, int[] price, boolean nearFirst) {
        this.routes = routes;
        this.rng = rng;
        this.price = price;
        this.nearFirst = nearFirst;
        instance = routes.instance;
        place = new Insertion(rng);
        waiting = new int[instance.tasks.length];
        searched = new IntSet(routes.count());
        idleKinds = new IntSet(routes.count());
        Order[] orders = Order.values();
        rank = new long[orders.length][waiting.length];
        for (int i = 0; i < orders.length; i++) {
            for (int visit : instance.possible) {
                rank[i][visit] = orders[i].rank(instance, visit);
            }
        }
    }

    /** How many visits the last mending tried to place. */
    int tried() {
        return tried;
    }

    /**
     * Gives up as soon as the plan costs more than it may.
     *
     * @param allowance how much travel and prices may grow from the ruined plan, its removed visits counted as free
     * @return what is left of the allowance, negative on giving up
     */
    long mend(int seed, int order, long allowance) {
        int count = gather(seed);
        sort(count, rank[order], routes.moved().contains(seed) ? -1 : seed);
        IntSet moved = routes.moved();
        long left = allowance;
        for (int i = 0; i < count; i++) {
            left += moved.contains(waiting[i]) ? 0 : price[waiting[i]];
        }
        // Visits in a far village may be worth the trip together, though none is alone.
        boolean atAnyPrice = rng.below(10) == 0;
        for (tried = 0; tried < count && left >= 0; tried++) {
            int visit = waiting[tried];
            place.reset(atAnyPrice ? left + 1 : Math.min(left, price[visit]) + 1);
            searched.clear();
            searchTouched(visit);
            // A visit that was left out before can only have found room where something changed.
            if (moved.contains(visit) || visit == seed) {
                searchOthers(visit);
            }
            if (place.isFound()) {
                routes.insert(visit, place);
                left -= place.detour;
            } else {
                left -= price[visit];
            }
        }
        return left;
    }

    private int gather(int seed) {
        IntSet unvisited = routes.unvisited();
        int size = unvisited.size();
        int count = 0;
        int longUnvisited = 0;
        for (int i = 0, at = rng.below(size); i < size; i++, at = at + 1 == size ? 0 : at + 1) {
            int visit = unvisited.get(at);
            if (routes.moved().contains(visit) || visit == seed) {
                waiting[count++] = visit;
            } else if (longUnvisited < MOST_LONG_UNVISITED && suitsTouched(visit)) {
                waiting[count++] = visit;
                longUnvisited++;
            }
        }
        rng.shuffle(waiting, count);
        return count;
    }

    /** By rank, but with {@code first} first: the unvisited seed that the ruin made room for. */
    private void sort(int count, long[] ranks, int first) {
        for (int i = 1; i < count; i++) {
            int visit = waiting[i];
            int j = i;
            for (; j > 0 && goesBefore(visit, waiting[j - 1], ranks, first); j--) {
                waiting[j] = waiting[j - 1];
            }
            waiting[j] = visit;
        }
    }

    private static boolean goesBefore(int visit, int other, long[] ranks, int first) {
        return other != first && (visit == first || ranks[visit] < ranks[other]);
    }

    private boolean suitsTouched(int visit) {
        IntSet touched = routes.touched();
        for (int i = 0; i < touched.size(); i++) {
            if (instance.allows(touched.get(i), visit)) {
                return true;
            }
        }
        return false;
    }

    private void searchTouched(int visit) {
        IntSet touched = routes.touched();
        for (int i = 0; i < touched.size(); i++) {
            search(touched.get(i), visit);
        }
    }

    private void searchOthers(int visit) {
        int[] team = instance.tasks[visit].team();
        if (nearFirst && team.length > SMALL_TEAM) {
            int[] near = instance.neighbours[visit];
            for (int i = 0, asked = Math.min(near.length, NEIGHBOURS_ASKED); i < asked; i++) {
                int caregiver = routes.caregiverOf(near[i]);
                if (caregiver != Routes.NOBODY) {
                    search(caregiver, visit);
                }
            }
            if (place.isFound()) {
                return;
            }
        }
        idleKinds.clear();
        for (int caregiver : team) {
            Route route = routes.route(caregiver);
            if (!searched.contains(caregiver) && (route.size() > 0 || idleKinds.add(instance.kind[caregiver]))) {
                route.findPlace(visit, place);
            }
        }
    }

    private void search(int caregiver, int visit) {
        if (searched.add(caregiver) && instance.allows(caregiver, visit)) {
            routes.route(caregiver).findPlace(visit, place);
        }
    }
}
