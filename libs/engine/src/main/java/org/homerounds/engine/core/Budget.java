package org.homerounds.engine.core;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import org.homerounds.engine.Algorithm;
import org.homerounds.engine.Monitor;
import org.homerounds.engine.Options;

/** How much of a search is spent, and whether to go on. Threads may ask it at once; one at a time may spend. */
public final class Budget {
    private static final long NO_LIMIT = Long.MAX_VALUE;

    private final Monitor monitor;
    private final long began;
    private final long nanoLimit;
    private final long iterationLimit;
    private long nanoPause = NO_LIMIT;
    private long iterationPause = NO_LIMIT;
    private long iterations;
    private long reported = Long.MAX_VALUE;
    private volatile boolean stopped;

    public Budget(Options options, Monitor monitor, long nanosSpent, long iterationsSpent) {
        this.monitor = monitor;
        began = System.nanoTime() - nanosSpent;
        iterations = iterationsSpent;
        Duration time = options.time();
        nanoLimit = time == null ? NO_LIMIT : time.toNanos();
        iterationLimit = options.algorithm() == Algorithm.DEFAULT
                ? requireNonNullElse(options.iterations(), NO_LIMIT)
                : NO_LIMIT;
    }

    /** Makes this run one slice of the search: so long if time is limited, and otherwise so many iterations. */
    public void pauseAfter(Duration time, long count) {
        if (isTimed()) {
            nanoPause = nanos() + time.toNanos();
        } else {
            iterationPause = iterations + count;
        }
    }

    /** If not, nothing that the search does may depend on the clock. */
    public boolean isTimed() {
        return nanoLimit != NO_LIMIT;
    }

    public long nanos() {
        return System.nanoTime() - began;
    }

    public long iterations() {
        return iterations;
    }

    public void spend(long count) {
        iterations += count;
    }

    /** The share that is spent, from 0 to 1, for a thread that has run {@code ahead} iterations not yet counted. */
    public double progress(long ahead) {
        return share(nanos(), iterations + ahead);
    }

    /** The progress at which this run ends. */
    public double horizon() {
        if (!isTimed()) {
            return share(0, iterationPause);
        }
        // With both limits, the pace so far tells how many iterations there will have been.
        double atThisPace = (double) iterations * (double) nanoPause / (double) Math.max(1, nanos());
        return share(nanoPause, iterations == 0 ? NO_LIMIT : (long) atThisPace);
    }

    public boolean isOver(long ahead) {
        if (!stopped && monitor.shouldStop()) {
            stopped = true;
        }
        return stopped
                || iterations + ahead >= Math.min(iterationLimit, iterationPause)
                || nanos() >= Math.min(nanoLimit, nanoPause);
    }

    /** Tells the monitor of a whole plan's cost, if it is the lowest so far. */
    public synchronized void report(long cost) {
        if (cost < reported) {
            reported = cost;
            monitor.improved(cost, Duration.ofNanos(nanos()));
        }
    }

    private double share(long nanos, long count) {
        return Math.max(fraction(nanos, nanoLimit), fraction(count, iterationLimit));
    }

    private static double fraction(long spent, long limit) {
        if (limit == NO_LIMIT) {
            return 0;
        }
        return spent >= limit ? 1 : (double) spent / (double) limit;
    }
}
