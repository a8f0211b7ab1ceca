package org.homerounds.engine.search;

import java.util.Arrays;
import java.util.List;
import org.homerounds.engine.Feature;
import org.homerounds.engine.Options;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Routes;
import org.jspecify.annotations.Nullable;

/** One thread's operators for plain rules, and the annealer that learns about them. */
final class Habits {
    /** The ruins to choose from. */
    enum Move {
        SHORT_STRINGS(Feature.STRINGS),
        STRINGS(Feature.STRINGS),
        LONG_STRINGS(Feature.STRINGS),
        CHAIN(Feature.CHAINS),
        TAILS(Feature.TAILS),
        CROSS(Feature.TAILS),
        FRESH_ROUTE(Feature.FRESH_ROUTES),
        RANDOM(null);

        private final @Nullable Feature feature;

        Move(@Nullable Feature feature) {
            this.feature = feature;
        }
    }

    final Options options;
    final Rng rng;
    final List<Move> moves;
    final Annealer annealer;

    Habits(Options options, long seed) {
        this.options = options;
        rng = new Rng(seed);
        moves = Arrays.stream(Move.values())
                .filter(move -> move.feature == null || options.uses(move.feature))
                .toList();
        annealer = new Annealer(moves.size(), Order.values().length, options, rng);
    }

    Ruin[] ruinsOf(Routes routes) {
        return moves.stream().map(move -> ruin(move, routes)).toArray(Ruin[]::new);
    }

    private Ruin ruin(Move move, Routes routes) {
        return switch (move) {
            case SHORT_STRINGS -> new StringRuin(routes, rng, 7, 4);
            case STRINGS -> new StringRuin(routes, rng, 11, 10);
            case LONG_STRINGS -> new StringRuin(routes, rng, 16, 30);
            case CHAIN -> new ChainRuin(routes, rng);
            case TAILS -> new TailRuin(routes, rng);
            case CROSS -> new CrossExchange(routes, rng);
            case FRESH_ROUTE ->
                new FreshRouteRuin(
                        routes, rng, ruin(options.uses(Feature.STRINGS) ? Move.STRINGS : Move.RANDOM, routes));
            case RANDOM -> new RandomRuin(routes, rng);
        };
    }
}
