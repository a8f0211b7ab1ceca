package org.homerounds.engine.schedule;

import java.util.Arrays;
import org.homerounds.engine.core.Task;

/**
 * One route of a plan laid out flat, with its {@link Slack}, for reading many times between changes. Position 0 is the
 * origin, and {@code size + 1} the destination.
 */
final class RouteView {
    private static final int STOP = 0;
    private static final int SITE = 1;
    private static final int START = 2;
    private static final int END = 3;
    private static final int LEG = 4;
    private static final int BREAKS = 5;
    private static final int FREE_UNTIL = 6;
    private static final int LATEST = 7;
    private static final int LAST_CHANCE = 8;
    private static final int STRIDE = 9;

    final int caregiver;
    final Breaks breaks;
    int size;

    /** The breaks on all its legs. */
    int allBreaks;

    private final Rounds rounds;
    private final Rules rules;
    private int[] cells = new int[16 * STRIDE];
    private long version = -1;

    RouteView(Rounds rounds, int caregiver) {
        this.rounds = rounds;
        this.caregiver = caregiver;
        rules = rounds.rules;
        breaks = rules.breaks[caregiver];
    }

    /** Reads the route again if it has changed. */
    RouteView refreshed() {
        if (version != rounds.version(caregiver)) {
            version = rounds.version(caregiver);
            read();
        }
        return this;
    }

    private void read() {
        size = rounds.size(caregiver);
        if (cells.length < (size + 2) * STRIDE) {
            cells = Arrays.copyOf(cells, 2 * (size + 2) * STRIDE);
        }
        int[] c = cells;
        allBreaks = 0;
        int stop = rules.destination(caregiver);
        int lastChance = rules.tasks[stop].close();
        int onTime = Math.min(lastChance, rules.costs.overtime().due(caregiver).time());
        int latest = rules.costs.waiting().counts() ? rounds.start(stop) : Math.max(rounds.start(stop), onTime);
        for (int at = (size + 1) * STRIDE; ; at -= STRIDE) {
            c[at + STOP] = stop;
            c[at + SITE] = rules.site[stop];
            c[at + START] = rounds.start(stop);
            c[at + END] = rounds.start(stop) + rules.tasks[stop].duration();
            c[at + LATEST] = latest;
            c[at + LAST_CHANCE] = lastChance;
            if (at == 0) {
                return;
            }
            stop = rounds.previous(stop);
            Task task = rules.tasks[stop];
            int leg = rounds.leg(stop);
            int freeUntil = Slack.freeUntil(rounds, stop);
            c[at - STRIDE + LEG] = leg;
            c[at - STRIDE + BREAKS] = rounds.breaks(stop);
            allBreaks |= rounds.breaks(stop);
            c[at - STRIDE + FREE_UNTIL] = freeUntil;
            int leave = breaks.departure(Slack.taken(rounds, caregiver, stop), latest, leg);
            latest = Math.max(rounds.start(stop), task.latestStart(Math.min(leave, freeUntil + task.duration())));
            lastChance = task.latestStart(lastChance - leg);
        }
    }

    int stop(int position) {
        return cells[position * STRIDE + STOP];
    }

    /** Of a stop that is on this route. */
    int positionOf(int stop) {
        int position = 0;
        while (stop(position) != stop) {
            position++;
        }
        return position;
    }

    int site(int position) {
        return cells[position * STRIDE + SITE];
    }

    int start(int position) {
        return cells[position * STRIDE + START];
    }

    int end(int position) {
        return cells[position * STRIDE + END];
    }

    /** The travel to the next stop. */
    int leg(int position) {
        return cells[position * STRIDE + LEG];
    }

    /** Those on the leg to the next stop. */
    int breaks(int position) {
        return cells[position * STRIDE + BREAKS];
    }

    /** The latest start that costs nothing at this stop, and moves none that is tied to it. */
    int freeUntil(int position) {
        return cells[position * STRIDE + FREE_UNTIL];
    }

    /** The latest start for which that holds at all the later stops too. */
    int latest(int position) {
        return cells[position * STRIDE + LATEST];
    }

    /** The latest start after which all windows and the shift can still be kept, were there no breaks. */
    int lastChance(int position) {
        return cells[position * STRIDE + LAST_CHANCE];
    }
}
