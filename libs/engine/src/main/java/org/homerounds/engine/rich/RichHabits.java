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
    static final int ORDERS = 4;

    final Rng rng;
    final Ruins.Kind[] kinds;
    final Roulette ruins;
    final Roulette orders;

    private RichHabits(Rules rules, Options options, long seed) {
        rng = new Rng(seed);
        kinds = Arrays.stream(Ruins.Kind.values())
                .filter(kind -> kind != Ruins.Kind.BREAKS || rules.hasBreaks)
                .filter(kind -> kind != Ruins.Kind.ROOM || rules.hasSurcharges)
                .filter(kind -> kind != Ruins.Kind.TAILS || options.uses(Feature.TAILS))
                .toArray(Ruins.Kind[]::new);
        ruins = new Roulette(kinds.length, options.uses(Feature.ADAPTATION));
        orders = new Roulette(ORDERS, options.uses(Feature.ADAPTATION));
    }

    /** One for each thread. */
    static List<RichHabits> crew(Rules rules, Context context) {
        return Stream.generate(() ->
                        new RichHabits(rules, context.options(), context.rng().next()))
                .limit(context.crew().size())
                .toList();
    }
}
