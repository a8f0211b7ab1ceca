package org.homerounds.engine.core;

import java.util.Arrays;

/**
 * The plan that a search works on. Changes are provisional: {@link #commit} keeps them and {@link #undo} drops them,
 * each in time that follows the size of the change alone.
 */
public final class Routes {
    public static final int NOBODY = -1;

    public final Instance instance;

    private final Route[] routes;
    private final Route[] saved;
    private final int[] caregiverOf;
    private final IntSet unvisited;
    private final IntSet touched;
    private final IntSet moved;
    private final int[] movedFrom;
    private long travel;
    private long savedTravel;
    private long penalties;

    /** With nobody visited. */
    public Routes(Instance instance) {
        this.instance = instance;
        int visits = instance.tasks.length;
        routes = new Route[instance.carers.length];
        saved = new Route[routes.length];
        Arrays.setAll(routes, c -> new Route(instance, c));
        Arrays.setAll(saved, c -> new Route(instance, c));
        caregiverOf = new int[visits];
        Arrays.fill(caregiverOf, NOBODY);
        unvisited = new IntSet(visits);
        for (int visit : instance.possible) {
            unvisited.add(visit);
        }
        touched = new IntSet(routes.length);
        moved = new IntSet(visits);
        movedFrom = new int[visits];
        penalties = Arrays.stream(instance.tasks).mapToLong(Task::penalty).sum();
    }

    /** Takes over, for good, the visits of every caregiver, and tells whether they are feasible. */
    public boolean load(int[][] visits) {
        for (int c = 0; c < routes.length; c++) {
            remove(c, 1, routes[c].size());
        }
        for (int c = 0; c < routes.length; c++) {
            assign(c, visits[c], visits[c].length);
        }
        boolean feasible = isFeasible();
        commit();
        return feasible;
    }

    public Assignment snapshot() {
        return new Assignment(Arrays.stream(routes).map(Route::visits).toArray(int[][]::new), cost());
    }

    public int count() {
        return routes.length;
    }

    /** For reading only, and only until the next {@link #undo}. */
    public Route route(int caregiver) {
        return routes[caregiver];
    }

    /** Who makes the visit, or {@link #NOBODY}. */
    public int caregiverOf(int visit) {
        return caregiverOf[visit];
    }

    /** The visits that somebody may make and nobody does. */
    public IntSet unvisited() {
        return unvisited;
    }

    /** The caregivers whose routes have provisional changes. */
    public IntSet touched() {
        return touched;
    }

    /** The visits that have provisionally left or joined a route. */
    public IntSet moved() {
        return moved;
    }

    public int visited() {
        return instance.possible.length - unvisited.size();
    }

    public long travel() {
        return travel;
    }

    public long cost() {
        return travel + penalties;
    }

    /** Whether an unvisited visit could be inserted, at whatever cost. */
    public boolean fitsAnywhere(int visit) {
        Insertion place = new Insertion();
        place.reset(Insertion.UNBOUNDED);
        int[] team = instance.tasks[visit].team();
        for (int i = 0; i < team.length && !place.isFound(); i++) {
            routes[team[i]].findPlace(visit, place);
        }
        return place.isFound();
    }

    public void insert(int visit, Insertion place) {
        Route route = touch(place.caregiver);
        route.insert(place.after, visit);
        travel += place.detour;
        move(visit, place.caregiver);
    }

    public void remove(int caregiver, int position, int count) {
        if (count == 0) {
            return;
        }
        Route route = touch(caregiver);
        for (int i = 0; i < count; i++) {
            move(route.node(position + i), NOBODY);
        }
        travel -= route.travel();
        route.remove(position, count);
        travel += route.travel();
    }

    public void remove(int visit) {
        remove(caregiverOf[visit], routes[caregiverOf[visit]].positionOf(visit), 1);
    }

    /** Replaces a route. The caller sees to it that its former visits are kept, removed first or assigned elsewhere. */
    public void assign(int caregiver, int[] visits, int count) {
        Route route = touch(caregiver);
        travel -= route.travel();
        route.assign(visits, count);
        travel += route.travel();
        for (int i = 0; i < count; i++) {
            if (caregiverOf[visits[i]] != caregiver) {
                move(visits[i], caregiver);
            }
        }
    }

    /** Marks a visit as unvisited, for a caller who is about to {@link #assign} its route anew without it. */
    public void release(int visit) {
        move(visit, NOBODY);
    }

    /** Whether the provisional changes keep every rule. */
    public boolean isFeasible() {
        for (int i = 0; i < touched.size(); i++) {
            if (!routes[touched.get(i)].isFeasible()) {
                return false;
            }
        }
        return true;
    }

    public void commit() {
        touched.clear();
        moved.clear();
        savedTravel = travel;
    }

    public void undo() {
        for (int i = 0; i < touched.size(); i++) {
            int caregiver = touched.get(i);
            Route changed = routes[caregiver];
            routes[caregiver] = saved[caregiver];
            saved[caregiver] = changed;
        }
        for (int i = 0; i < moved.size(); i++) {
            place(moved.get(i), movedFrom[moved.get(i)]);
        }
        travel = savedTravel;
        commit();
    }

    private Route touch(int caregiver) {
        if (touched.add(caregiver)) {
            saved[caregiver].copyFrom(routes[caregiver]);
        }
        return routes[caregiver];
    }

    private void move(int visit, int caregiver) {
        if (moved.add(visit)) {
            movedFrom[visit] = caregiverOf[visit];
        }
        place(visit, caregiver);
    }

    private void place(int visit, int caregiver) {
        if (caregiver == NOBODY) {
            if (unvisited.add(visit)) {
                penalties += instance.tasks[visit].penalty();
            }
        } else if (unvisited.remove(visit)) {
            penalties -= instance.tasks[visit].penalty();
        }
        caregiverOf[visit] = caregiver;
    }
}
