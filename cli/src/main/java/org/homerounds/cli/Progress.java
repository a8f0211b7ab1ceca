package org.homerounds.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongFunction;
import org.homerounds.engine.Monitor;

/** Tells of a long search's best cost, about once a second, and says nothing during a short one. */
final class Progress implements Monitor {
    private final PrintWriter out;
    private final LongFunction<String> describe;
    private long secondsTold;

    Progress(PrintWriter out, LongFunction<String> describe) {
        this.out = out;
        this.describe = describe;
    }

    @Override
    public void improved(long cost, Duration elapsed) {
        if (elapsed.toSeconds() > secondsTold) {
            secondsTold = elapsed.toSeconds();
            out.println("  " + secondsTold + " s: " + describe.apply(cost));
            out.flush();
        }
    }
}
