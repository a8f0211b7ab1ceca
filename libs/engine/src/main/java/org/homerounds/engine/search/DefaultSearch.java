package org.homerounds.engine.search;

import java.util.List;
import org.homerounds.engine.core.Assignment;
import org.homerounds.engine.core.Context;
import org.homerounds.engine.core.Routes;
import org.homerounds.engine.core.Standing;
import org.jspecify.annotations.Nullable;

/** The default search: a first plan by cheapest insertion, then whichever way of improving it suits the day's size. */
public final class DefaultSearch {

    private DefaultSearch() {}

    public static Standing run(Context context, @Nullable Standing from) {
        Routes routes = new Routes(context.instance());
        if (from != null) {
            routes.load(from.best().visits());
        }
        Filling.fill(routes, context.rng());
        Assignment first = routes.snapshot();
        context.budget().report(first.cost());
        int visits = context.instance().possible.length;
        if (visits == 0) {
            return new Standing(first, first, List.of(), 1);
        }
        Standing end = Splitter.suits(context)
                ? new SplitSearch(context, first, from == null ? first : from.current()).run()
                : new WholeSearch(context, first).run();
        routes.load(end.best().visits());
        Filling.fill(routes, context.rng());
        return new Standing(routes.snapshot(), end.current(), end.memory(), end.progress());
    }
}
