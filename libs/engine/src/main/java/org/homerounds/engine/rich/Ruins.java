package org.homerounds.engine.rich;

import static org.homerounds.engine.core.Times.TOO_LATE;

import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Task;

/** The ways of taking part of a plan with rich rules apart. A visit takes those that need it along. */
final class Ruins {
    /** Which way. */
    enum Kind {
        SHORT_STRINGS,
        STRINGS,
        /** Strings of nearby routes at the seed's time of day, since a late or tied visit competes for a moment. */
        STRINGS_IN_TIME,
        /** The seed, and strings of routes that could take it in. Those may all be far away, where few have its skills. */
        ROOM,
        /**
         * The seed, with others who would cost less with the same caregiver, and single visits from all over that
         * route. It trades a few long visits for more short ones, which no string can.
         */
        THINNING,
        RANDOM,
        TAILS,
        BREAKS
    }

    private static final int MOST_THINNED = 5;

    /** A long visit far away, which few may make, can take half a route's place. */
    private static final int MOST_THINNED_FOR_UNVISITED = 14;

    /** The visits that the last ruin left unvisited. */
    final IntSet removed;

    /** How many of those, from the first, the room was made for. */
    int favoured;

    private final Timing timing;
    private final Rounds rounds;
    private final Rules rules;
    private final Rng rng;
    private final BreakPlacing breakPlacing;
    private final IntSet cut;
    private final int[] firstTail;
    private final int[] secondTail;

    Ruins(Timing timing, Rng rng) {
        this.timing = timing;
        this.rng = rng;
        rounds = timing.rounds;
        rules = rounds.rules;
        breakPlacing = new BreakPlacing(timing);
        removed = new IntSet(rules.visits);
        cut = new IntSet(rules.breaks.length);
        firstTail = new int[rules.visits];
        secondTail = new int[rules.visits];
    }

    void apply(Kind kind, int seed) {
        removed.clear();
        cut.clear();
        favoured = 0;
        switch (kind) {
            case SHORT_STRINGS -> strings(seed, 1 + rng.below(4), 3, false);
            case STRINGS -> strings(seed, 1 + rng.below(3), 8, false);
            case STRINGS_IN_TIME -> strings(seed, 2 + rng.below(4), 3, true);
            case ROOM -> makeRoom(seed);
            case THINNING -> thin(seed);
            case RANDOM -> random(seed);
            case TAILS -> exchangeTails(seed);
            case BREAKS -> moveBreaks(seed);
        }
    }

    private void strings(int seed, int count, int longest, boolean inTime) {
        int time = timeOf(seed);
        int[] near = rules.instance.neighbours[seed];
        for (int i = -1; i < near.length && cut.size() < count; i++) {
            int visit = i < 0 ? seed : near[i];
            int caregiver = rounds.owner(visit);
            if (caregiver != Rounds.NOBODY && cut.add(caregiver)) {
                cutAround(inTime ? visitAbout(caregiver, time) : visit, 1 + rng.below(longest));
            }
        }
    }

    private void makeRoom(int seed) {
        remove(seed);
        for (int left = 1 + rng.below(3); left > 0; left--) {
            int caregiver = likelyCaregiver(seed);
            if (rounds.size(caregiver) > 0) {
                cutAround(visitAbout(caregiver, timeOf(seed)), 1 + rng.below(4));
            }
        }
    }

    private int likelyCaregiver(int visit) {
        int[] team = rules.tasks[visit].team();
        int caregiver = team[rng.below(team.length)];
        for (int rivals = rules.hasSurcharge(visit) ? rng.below(team.length) : 0; rivals > 0; rivals--) {
            int rival = team[rng.below(team.length)];
            caregiver = rules.surcharge(visit, rival) < rules.surcharge(visit, caregiver) ? rival : caregiver;
        }
        return caregiver;
    }

    private void thin(int seed) {
        int most = rounds.owner(seed) == Rounds.NOBODY ? MOST_THINNED_FOR_UNVISITED : MOST_THINNED;
        int caregiver = likelyCaregiver(seed);
        remove(seed);
        int[] possible = rules.instance.possible;
        int wanted = removed.size() + rng.below(3);
        for (int i = 0, at = rng.below(possible.length); i < possible.length && removed.size() < wanted; i++) {
            int visit = possible[(at + i) % possible.length];
            int paid = rounds.surcharge(visit);
            if (paid > 0 && rules.instance.allows(caregiver, visit) && rules.surcharge(visit, caregiver) < paid) {
                remove(visit);
            }
        }
        favoured = removed.size();
        for (int left = 1 + rng.below(most); left > 0 && rounds.size(caregiver) > 0; left--) {
            remove(burden(caregiver));
        }
    }

    /** A visit of the route, likely one that takes much of its time and that many others may make. */
    private int burden(int caregiver) {
        int chosen = Rounds.NOBODY;
        double heaviest = -1;
        for (int stop = rounds.next(rules.origin(caregiver)); rounds.isVisit(stop); stop = rounds.next(stop)) {
            Task task = rules.tasks[stop];
            double time = task.duration() + (rounds.leg(rounds.previous(stop)) + rounds.leg(stop)) / 2.0;
            double weight = time * Math.sqrt(task.team().length) * rng.fraction();
            chosen = weight > heaviest ? stop : chosen;
            heaviest = Math.max(heaviest, weight);
        }
        return chosen;
    }

    private int timeOf(int visit) {
        if (rounds.owner(visit) != Rounds.NOBODY) {
            return rounds.start(visit);
        }
        Task task = rules.tasks[visit];
        Task shift = rules.tasks[rules.origin(task.team()[0])];
        int from = Math.max(task.open(), shift.open());
        return from + rng.below(Math.max(1, Math.min(task.close(), shift.close()) - from));
    }

    /** The first visit of the route that is not over by then, or else its last. */
    private int visitAbout(int caregiver, int time) {
        int visit = rounds.next(rules.origin(caregiver));
        while (rounds.start(visit) + rules.tasks[visit].duration() < time && rounds.isVisit(rounds.next(visit))) {
            visit = rounds.next(visit);
        }
        return visit;
    }

    private void cutAround(int visit, int length) {
        int stop = visit;
        for (int back = rng.below(length); back > 0 && rounds.isVisit(rounds.previous(stop)); back--) {
            stop = rounds.previous(stop);
        }
        int count = 0;
        for (; count < length && rounds.isVisit(stop); stop = rounds.next(stop)) {
            firstTail[count++] = stop;
        }
        for (int i = 0; i < count; i++) {
            remove(firstTail[i]);
        }
    }

    private void random(int seed) {
        remove(seed);
        int[] possible = rules.instance.possible;
        for (int left = rng.below(8); left > 0; left--) {
            remove(possible[rng.below(possible.length)]);
        }
    }

    private void remove(int visit) {
        if (rounds.owner(visit) != Rounds.NOBODY) {
            timing.remove(visit);
            drop(visit);
        }
    }

    private void drop(int visit) {
        removed.add(visit);
        for (int dependant : rules.dependants[visit]) {
            remove(dependant);
        }
    }

    /** Two caregivers exchange all that they do from about the seed's time on, or from the start of the day. */
    private void exchangeTails(int seed) {
        int one = rounds.owner(seed);
        int[] team = rules.tasks[seed].team();
        int[] near = rules.instance.neighbours[seed];
        int other = rng.below(4) == 0 || near.length == 0
                ? team[rng.below(team.length)]
                : rounds.owner(near[rng.below(Math.min(near.length, 15))]);
        if (one == Rounds.NOBODY || other == Rounds.NOBODY || one == other || !rules.instance.allows(other, seed)) {
            return;
        }
        int time = rng.below(8) == 0 ? TOO_LATE : rounds.start(seed);
        int firstSize = takeTail(one, time, firstTail);
        int secondSize = takeTail(other, time, secondTail);
        giveTail(other, firstTail, firstSize);
        giveTail(one, secondTail, secondSize);
        for (int i = 0; i < removed.size(); i++) {
            drop(removed.get(i));
        }
        breakPlacing.place(one);
        breakPlacing.place(other);
    }

    /** Last visit first. */
    private int takeTail(int caregiver, int time, int[] tail) {
        int size = 0;
        int stop = rounds.previous(rules.destination(caregiver));
        for (; rounds.isVisit(stop) && rounds.start(stop) >= time; stop = rounds.previous(stop)) {
            tail[size++] = stop;
            timing.remove(stop);
        }
        return size;
    }

    /** The visit at the seam is often left out, to be placed afresh. */
    private void giveTail(int caregiver, int[] tail, int size) {
        for (int i = size - 1; i >= 0; i--) {
            boolean atSeam = i == size - 1 && rng.below(2) == 0;
            if (!atSeam && rules.instance.allows(caregiver, tail[i]) && rounds.hasRoom(caregiver, tail[i])) {
                timing.append(caregiver, tail[i]);
            } else {
                removed.add(tail[i]);
            }
        }
    }

    private void moveBreaks(int seed) {
        int caregiver = rounds.owner(seed);
        strings(seed, 1 + rng.below(2), 3, false);
        if (caregiver == Rounds.NOBODY || rng.below(2) == 0) {
            for (int i = 0; i < cut.size(); i++) {
                breakPlacing.place(cut.get(i));
            }
            return;
        }
        // A break that is missed moves back by itself, so a nudge is only ever needed towards the evening.
        for (int stop = rounds.previous(rules.destination(caregiver));
                rounds.isVisit(stop);
                stop = rounds.previous(stop)) {
            int earlier = rounds.breaks(rounds.previous(stop));
            int moved = Integer.highestOneBit(earlier);
            timing.setBreaks(stop, rounds.breaks(stop) | moved);
            timing.setBreaks(rounds.previous(stop), earlier & ~moved);
        }
    }
}
