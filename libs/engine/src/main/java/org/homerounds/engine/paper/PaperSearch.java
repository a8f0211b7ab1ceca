package org.homerounds.engine.paper;

import java.util.stream.LongStream;
import org.homerounds.engine.core.Context;
import org.homerounds.engine.core.Standing;
import org.jspecify.annotations.Nullable;

/**
 * The ALNS of Öztürkoğlu, Özsakallı and Qadri for home healthcare routing with a lunch break. It is a sequential
 * method, so further threads run it with other seeds, and the best run counts.
 */
public final class PaperSearch {
    private PaperSearch() {}

    public static Standing run(Context context, @Nullable Standing from) {
        int lanes = context.crew().size();
        long[] seeds = LongStream.generate(context.rng()::next).limit(lanes).toArray();
        Standing[] ends = new Standing[lanes];
        long[] iterations = new long[lanes];
        context.crew().run(lanes, lane -> {
            PaperRun run = new PaperRun(context, from, seeds[lane]);
            ends[lane] = run.run();
            iterations[lane] = run.iteration();
        });
        int winner = 0;
        for (int lane = 1; lane < lanes; lane++) {
            winner = ends[lane].best().cost() < ends[winner].best().cost() ? lane : winner;
        }
        context.budget().spend(iterations[winner] - context.budget().iterations());
        return ends[winner];
    }
}
