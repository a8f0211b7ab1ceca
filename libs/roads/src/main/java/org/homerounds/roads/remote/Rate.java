package org.homerounds.roads.remote;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/** Lets through at most so many calls in any window of time. Providers count in sliding windows, so we do. */
final class Rate {
    private final int calls;
    private final Duration window;
    private final Deque<Duration> turns = new ArrayDeque<>();

    Rate(int calls, Duration window) {
        this.calls = calls;
        // A little longer, since the provider counts a call when it arrives and not when it leaves.
        this.window = window.plus(window.dividedBy(20));
    }

    static Rate perSecond(int calls) {
        return new Rate(calls, Duration.ofSeconds(1));
    }

    static Rate perMinute(int calls) {
        return new Rate(calls, Duration.ofMinutes(1));
    }

    /** Books the next free turn, and says how long it is until then. */
    synchronized Duration book(Duration now) {
        Duration free = turns.size() < calls ? now : turns.removeFirst().plus(window);
        Duration turn = free.compareTo(now) > 0 ? free : now;
        turns.addLast(turn);
        return turn.minus(now);
    }
}
