package org.homerounds.engine;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How to search, and for how long. Start from {@link #forTime} or {@link #forIterations}. With no time limit, the same
 * options give the same plan on any machine.
 *
 * @param time null for no limit
 * @param iterations for each thread; null for no limit. For the paper's algorithms this is θ, and they always keep
 *     their own rule for stopping, so they need neither limit.
 * @param parameters those of the paper's that differ from its Table 5
 * @param without the parts of the default search to switch off
 * @param stopsEarly whether the default search ends once more time will not help, which makes its limits the most that
 *     it takes
 */
public record Options(
        Algorithm algorithm,
        long seed,
        int threads,
        @Nullable Duration time,
        @Nullable Long iterations,
        Map<Parameter, Double> parameters,
        Set<Feature> without,
        boolean stopsEarly) {
    public Options {
        Bounds.within("The number of threads", threads, 1, 256);
        if (time != null) {
            Bounds.within("The time in seconds", time.toSeconds(), 0, Integer.MAX_VALUE);
        }
        if (iterations != null) {
            Bounds.within("The number of iterations", iterations, 0, Long.MAX_VALUE / 2);
        }
        if (algorithm == Algorithm.DEFAULT && time == null && iterations == null) {
            throw new IllegalArgumentException("The default search needs a time or a number of iterations");
        }
        parameters.forEach(Parameter::check);
        parameters = Map.copyOf(parameters);
        without = Set.copyOf(without);
    }

    /** For a search that uses all of its limits. */
    public Options(
            Algorithm algorithm,
            long seed,
            int threads,
            @Nullable Duration time,
            @Nullable Long iterations,
            Map<Parameter, Double> parameters,
            Set<Feature> without) {
        this(algorithm, seed, threads, time, iterations, parameters, without, false);
    }

    public static Options forTime(Duration time) {
        return new Options(Algorithm.DEFAULT, 1, 1, time, null, Map.of(), Set.of());
    }

    public static Options forIterations(long iterations) {
        return new Options(Algorithm.DEFAULT, 1, 1, null, iterations, Map.of(), Set.of());
    }

    public Options withAlgorithm(Algorithm chosen) {
        return new Options(chosen, seed, threads, time, iterations, parameters, without, stopsEarly);
    }

    public Options withSeed(long value) {
        return new Options(algorithm, value, threads, time, iterations, parameters, without, stopsEarly);
    }

    public Options withThreads(int count) {
        return new Options(algorithm, seed, count, time, iterations, parameters, without, stopsEarly);
    }

    public Options withParameters(Map<Parameter, Double> changed) {
        return new Options(algorithm, seed, threads, time, iterations, changed, without, stopsEarly);
    }

    public Options without(Set<Feature> features) {
        return new Options(algorithm, seed, threads, time, iterations, parameters, features, stopsEarly);
    }

    /** The paper's algorithms have their own rule for stopping, and ignore this. */
    public Options withEarlyStop(boolean early) {
        return new Options(algorithm, seed, threads, time, iterations, parameters, without, early);
    }

    /** The value that one of the paper's algorithms runs with. */
    public double value(Parameter parameter) {
        if (parameter == Parameter.THETA && iterations != null) {
            return (double) iterations;
        }
        return parameters.getOrDefault(parameter, parameter.usualFor(algorithm));
    }

    public boolean uses(Feature feature) {
        return !without.contains(feature);
    }
}
