package org.homerounds.engine.search;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.homerounds.engine.core.Budget;
import org.homerounds.engine.core.Context;

/** Counts the iterations of one step in which each thread has a part of the day. */
public final class Stint {
    /** Visits in different parts cannot trade places, so a search should deal the whole day out this often. */
    private static final int DEALINGS = 60;

    private static final int LEAST_ITERATIONS_PER_VISIT = 3;
    private static final int MOST_ITERATIONS_PER_VISIT = 10;

    private final Budget budget;
    private final long length;
    private final long[] run;
    private final AtomicLong together = new AtomicLong();

    public Stint(Context context, List<Part> parts) {
        budget = context.budget();
        double expected = (double) budget.iterations() * parts.size() / Math.max(1e-9, budget.progress(0));
        double affordable = expected / DEALINGS / context.instance().possible.length;
        double perVisit = Math.max(LEAST_ITERATIONS_PER_VISIT, Math.min(MOST_ITERATIONS_PER_VISIT, affordable));
        int visits = parts.stream().mapToInt(part -> part.visits().length).sum();
        length = Math.max(1, (long) (perVisit * visits / parts.size()));
        run = new long[parts.size()];
    }

    /**
     * Runs one thread's batches. Against the clock, threads stop together so that none idles. By count, each must do
     * exactly its share.
     *
     * @param batch given the iterations that the thread has run so far
     */
    public void run(int lane, int batchSize, LongConsumer batch) {
        long own = 0;
        while ((budget.isTimed() ? together.get() / run.length : own) < length && !budget.isOver(own)) {
            batch.accept(own);
            own += batchSize;
            together.addAndGet(batchSize);
        }
        run[lane] = own;
    }

    /** For a thread whose part has nothing to search. It counts as done, so that the search still comes to its end. */
    public void skip(int lane) {
        run[lane] = length;
        together.addAndGet(length);
    }

    /** Spends the budget, once every thread is done. */
    public void end() {
        budget.spend(Arrays.stream(run).max().orElseThrow());
    }
}
