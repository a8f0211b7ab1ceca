package org.homerounds.engine;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A search that stops by itself. Annealing must know its length beforehand, so this one runs in passes, each from the
 * best plan and twice as long as the last, until one gains next to nothing.
 */
final class Passes {
    /** As a share of the cost without the penalties. */
    private static final double GAIN_WORTH_HAVING = 0.002;

    private final Solver solver;
    private final Options options;
    private final Monitor monitor;
    private long reported = Long.MAX_VALUE;

    /**
     * Where a pass began. A checkpoint's memory holds this, and then the pass's own.
     *
     * @param fruitless how many passes in a row before it gained next to nothing
     */
    private record Pass(long number, long fruitless, long nanos, long iterations, long cost) {
        static final int SIZE = 5;
        static final Pass FIRST = new Pass(0, 0, 0, 0, Long.MAX_VALUE);

        static Pass of(List<Long> memory) {
            return new Pass(memory.get(0), memory.get(1), memory.get(2), memory.get(3), memory.get(4));
        }

        /** From the whole search's checkpoint to that of this pass. */
        Checkpoint own(Checkpoint whole) {
            List<Long> memory = whole.memory().stream().skip(SIZE).toList();
            return new Checkpoint(
                    whole.best(), whole.current(), 0, whole.nanos() - nanos, whole.iterations() - iterations, memory);
        }

        Checkpoint whole(Checkpoint own, double progress) {
            List<Long> memory = Stream.concat(
                            Stream.of(number, fruitless, nanos, iterations, cost), own.memory().stream())
                    .toList();
            return new Checkpoint(
                    own.best(), own.current(), progress, nanos + own.nanos(), iterations + own.iterations(), memory);
        }
    }

    Passes(Solver solver, Options options, Monitor monitor) {
        this.solver = solver;
        this.options = options;
        this.monitor = monitor;
    }

    /** @param slice null to run to the end */
    Checkpoint run(@Nullable Checkpoint from, @Nullable Duration slice) {
        boolean hasBegun = from != null && from.memory().size() >= Pass.SIZE;
        Pass pass = from != null && hasBegun ? Pass.of(from.memory()) : Pass.FIRST;
        Checkpoint own = from == null ? null : hasBegun ? pass.own(from) : Checkpoint.startingFrom(from.best());
        Duration left = slice;
        while (true) {
            Checkpoint end = solver.runToLimit(optionsOf(pass), own, left, monitorOf(pass));
            if (end.progress() < 1) {
                return pass.whole(end, progress(pass, end));
            }
            left = left == null ? null : left.minusNanos(end.nanos() - (own == null ? 0 : own.nanos()));
            pass = after(pass, end);
            own = Checkpoint.startingFrom(end.best());
            if (pass.fruitless() >= patience(end.best()) || spent(pass.nanos(), pass.iterations()) >= 1) {
                return pass.whole(own, 1);
            }
            if (left != null && (options.time() == null || left.isNegative())) {
                return pass.whole(own, progress(pass, own));
            }
        }
    }

    private Options optionsOf(Pass pass) {
        double first = firstLength(solver.problem().visits().size());
        Long most = options.iterations();
        Duration time = options.time();
        return new Options(
                options.algorithm(),
                options.seed() + (pass.number() << Integer.SIZE),
                options.threads(),
                time == null ? null : time.minusNanos(pass.nanos()),
                Math.min(
                        (long) Math.scalb(first, (int) pass.number()),
                        most == null ? Integer.MAX_VALUE : most - pass.iterations()),
                options.parameters(),
                options.without());
    }

    /** About the iterations that bring a day to within two percent of what a long search finds. */
    private static double firstLength(double visits) {
        return 1000 + visits * visits * (1 + visits / 125);
    }

    private Pass after(Pass pass, Checkpoint end) {
        Solution best = end.best();
        long penalties = best.unvisited().stream()
                .mapToLong(visit -> solver.problem().visits().get(visit).penalty())
                .sum();
        boolean gained = (double) (pass.cost() - best.cost()) > GAIN_WORTH_HAVING * (double) (best.cost() - penalties);
        return new Pass(
                pass.number() + 1,
                gained ? 0 : pass.fruitless() + 1,
                pass.nanos() + end.nanos(),
                pass.iterations() + end.iterations(),
                best.cost());
    }

    /** How many fruitless passes end the search. One more is spent on a visit that may yet be fitted in. */
    private int patience(Solution best) {
        return solver.obstacles(best).containsValue(Obstacle.CROWDED_OUT) ? 2 : 1;
    }

    /** Nobody knows how many passes there will be, so each counts for half of what is left. */
    private double progress(Pass pass, Checkpoint own) {
        double byPasses = 1 - Math.scalb(1 - own.progress() / 2, (int) -Math.min(pass.number(), Integer.SIZE));
        return Math.max(byPasses, spent(pass.nanos() + own.nanos(), pass.iterations() + own.iterations()));
    }

    /** The share of the limits. */
    private double spent(long nanos, long iterations) {
        Duration time = options.time();
        Long most = options.iterations();
        return Math.max(time == null ? 0 : share(nanos, time.toNanos()), most == null ? 0 : share(iterations, most));
    }

    private static double share(long spent, long limit) {
        return spent >= limit ? 1 : (double) spent / (double) limit;
    }

    private Monitor monitorOf(Pass pass) {
        return new Monitor() {
            @Override
            public void improved(long cost, Duration elapsed) {
                if (cost < reported) {
                    reported = cost;
                    monitor.improved(cost, elapsed.plusNanos(pass.nanos()));
                }
            }

            @Override
            public boolean shouldStop() {
                return monitor.shouldStop();
            }
        };
    }
}
