package org.homerounds.engine.rich;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.homerounds.engine.Feature;
import org.homerounds.engine.Options;
import org.homerounds.engine.core.Context;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.search.Roulette;

/** What one thread has learnt about the operators for rich rules. It outlives the parts that the thread works on. */
final class RichHabits {
    private static final int ORDERS = 5;

    final Rng rng;
    final Ruins.Kind[] kinds;
    final Roulette ruins;
    final Roulette orders;

    private RichHabits(Rules rules, Options options, long seed) {
        rng = new Rng(seed);
        kinds = Arrays.stream(Ruins.Kind.values())
                .filter(kind -> kind != Ruins.Kind.BREAKS || rules.hasBreaks)
                .filter(kind -> (kind != Ruins.Kind.ROOM && kind != Ruins.Kind.THINNING) || rules.hasSurcharges)
                .filter(kind -> kind != Ruins.Kind.TAILS || options.uses(Feature.TAILS))
                .toArray(Ruins.Kind[]::new);
        ruins = new Roulette(kinds.length, options.uses(Feature.ADAPTATION));
        // The last order serves the thinning.
        orders = new Roulette(rules.hasSurcharges ? ORDERS : ORDERS - 1, options.uses(Feature.ADAPTATION));
    }

    /** One for each thread. */
    static List<RichHabits> crew(Rules rules, Context context) {
        return Stream.generate(() ->
                        new RichHabits(rules, context.options(), context.rng().next()))
                .limit(context.crew().size())
                .toList();
    }
}
