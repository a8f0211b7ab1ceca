package org.homerounds.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongFunction;
import org.homerounds.engine.Monitor;

/** Tells of a long search's best cost, about once a second, and says nothing during a short one. */
final class Progress implements Monitor {
    private static final double SLOW_FIRST_PLAN = 0.3;

    private final PrintWriter out;
    private final LongFunction<String> describe;
    private final long began;
    private long secondsTold;
    private boolean hasPlan;

    /**
     * @param began the {@link System#nanoTime} from which to count, so that setting the search up counts too
     */
    Progress(PrintWriter out, long began, LongFunction<String> describe) {
        this.began = began;
        this.out = out;
        this.describe = describe;
    }

    @Override
    public void improved(long cost, Duration elapsed) {
        double seconds = (double) (System.nanoTime() - began) / 1e9;
        if ((long) seconds > secondsTold || (!hasPlan && seconds > SLOW_FIRST_PLAN)) {
            secondsTold = (long) seconds;
            out.println(String.format(
                    Locale.ROOT, "  %.1f s: %s%s", seconds, describe.apply(cost), hasPlan ? "" : " (first plan)"));
            out.flush();
        }
        hasPlan = true;
    }
}
