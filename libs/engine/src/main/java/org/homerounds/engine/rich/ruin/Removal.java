package org.homerounds.engine.rich.ruin;

import org.homerounds.engine.Tie;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.schedule.EarliestStarts;
import org.homerounds.engine.schedule.Link;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;

/** What ruins take out of one plan, and the cuts that they share. A visit takes those that need it along. */
public final class Removal {
    /** The visits that the last ruin left unvisited. */
    public final IntSet removed;

    /** The caregivers from whose routes it took them. */
    public final IntSet opened;

    final EarliestStarts timing;
    final Rounds rounds;
    final Rules rules;
    final Rng rng;

    /** The caregivers from whose routes it cut strings. */
    final IntSet cut;

    private final int[] string;
    private int favoured;

    public Removal(EarliestStarts timing, Rng rng) {
        this.timing = timing;
        this.rng = rng;
        rounds = timing.rounds;
        rules = rounds.rules;
        removed = new IntSet(rules.visits);
        opened = new IntSet(rules.caregivers);
        cut = new IntSet(rules.caregivers);
        string = new int[rules.visits];
    }

    /** Before each ruin. */
    public void clear() {
        removed.clear();
        opened.clear();
        cut.clear();
        favoured = 0;
    }

    /** How many of the removed, from the first, the room was made for. */
    public int favoured() {
        return favoured;
    }

    void favourThoseSoFar() {
        favoured = removed.size();
    }

    /** Takes a visit off its route, for a caller who puts it on another or counts it among the removed. */
    void lift(int visit) {
        opened.add(rounds.owner(visit));
        timing.remove(visit);
    }

    void remove(int visit) {
        if (rounds.owner(visit) != Rounds.NOBODY) {
            lift(visit);
            drop(visit);
        }
    }

    /** For a visit that is off its route. One that must have the same caregiver goes too, or neither could ever change. */
    private void drop(int visit) {
        removed.add(visit);
        for (int dependant : rules.dependants[visit]) {
            remove(dependant);
        }
        for (Link link : rules.links[visit]) {
            if (link.madeBy() == Tie.MadeBy.SAME_CAREGIVER) {
                remove(link.partner());
            }
        }
    }

    /** For a ruin that has itself noted the visits that it left off their routes. */
    void dropAllRemoved() {
        for (int i = 0; i < removed.size(); i++) {
            drop(removed.get(i));
        }
    }

    boolean mayTake(int caregiver, int visit) {
        return rules.instance.allows(caregiver, visit)
                && rounds.hasRoom(caregiver, visit)
                && rounds.suitsTies(caregiver, visit);
    }

    /** Removes a string of up to so many visits, which holds this one. */
    void cutAround(int visit, int length) {
        int stop = visit;
        for (int back = rng.below(length); back > 0 && rounds.isVisit(rounds.previous(stop)); back--) {
            stop = rounds.previous(stop);
        }
        int count = 0;
        for (; count < length && rounds.isVisit(stop); stop = rounds.next(stop)) {
            string[count++] = stop;
        }
        for (int i = 0; i < count; i++) {
            remove(string[i]);
        }
    }

    /** One who may make the visit, likely at a low surcharge. */
    int likelyCaregiver(int visit) {
        int[] team = rules.tasks[visit].team();
        int caregiver = team[rng.below(team.length)];
        for (int rivals = rules.hasSurcharge(visit) ? rng.below(team.length) : 0; rivals > 0; rivals--) {
            int rival = team[rng.below(team.length)];
            caregiver = rules.surcharge(visit, rival) < rules.surcharge(visit, caregiver) ? rival : caregiver;
        }
        return caregiver;
    }

    /** The visit's start, or if it has none, a moment at which it might start. */
    int timeOf(int visit) {
        if (rounds.owner(visit) != Rounds.NOBODY) {
            return rounds.start(visit);
        }
        Task task = rules.tasks[visit];
        Task shift = rules.tasks[rules.origin(task.team()[0])];
        int from = Math.max(task.open(), shift.open());
        return from + rng.below(Math.max(1, Math.min(task.close(), shift.close()) - from));
    }

    /** The first visit of the route that is not over by then, or else its last. */
    int visitAbout(int caregiver, int time) {
        int visit = rounds.next(rules.origin(caregiver));
        while (rounds.start(visit) + rules.tasks[visit].duration() < time && rounds.isVisit(rounds.next(visit))) {
            visit = rounds.next(visit);
        }
        return visit;
    }
}
