package org.homerounds.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.homerounds.cli.exact.ExactModel;
import org.homerounds.engine.Algorithm;
import org.homerounds.engine.Feature;
import org.homerounds.engine.Monitor;
import org.homerounds.engine.Options;
import org.homerounds.engine.Parameter;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose and limit a search, for every command that runs one. */
public final class SearchOptions {
    private static final String EXACT = "exact";
    private static final double USUAL_SECONDS = 5;
    private static final double USUAL_SECONDS_AT_MOST = 30;
    private static final Duration WARM_UP = Duration.ofSeconds(1);
    private static final int WARM_UP_RUNS = 4;
    private static final double MOST_SECONDS = 7 * 24 * 3600;

    /**
     * What a search came to.
     *
     * @param bound from the exact model alone: no plan costs less
     */
    record Found(Solution solution, OptionalLong bound) {}

    @Option(
            names = "--algorithm",
            paramLabel = "A",
            description = "default; a0, a1, a2 or a3 for the paper's; or exact, for small days.")
    private String algorithm = "default";

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "How long to search (default: 5; the paper's and the exact algorithm stop by themselves).")
    private @Nullable Double seconds;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Iterations for each thread, in place of --seconds, for a result that repeats exactly.")
    private @Nullable Long iterations;

    @Option(
            names = "--stop-early",
            description =
                    "Stop once more time will not help. --seconds (default: 30) or --iterations is then the most.")
    private boolean stopsEarly;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to search with (default: 1).")
    private int threads = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the random choices (default: 1).")
    private long seed = 1;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Changes a parameter of the paper's algorithms, such as omega=500.")
    private Map<Parameter, Double> parameters = new LinkedHashMap<>();

    @Option(
            names = "--without",
            split = ",",
            paramLabel = "FEATURE",
            description = "Switches off parts of the default search: ${COMPLETION-CANDIDATES}.")
    private List<Feature> without = new ArrayList<>();

    /** Refuses what makes no sense, so that a command can do so before it starts any long work. */
    void check() {
        engineOptions();
    }

    /**
     * The JVM needs about a second to compile the search, which would fall on the first few of many short runs. So
     * it is spent beforehand, and its result thrown away.
     */
    void warmUp(Solver solver) {
        Options options = engineOptions();
        Duration time = options.time();
        if (algorithm.equalsIgnoreCase("default") && time != null && time.compareTo(WARM_UP) < 0) {
            for (int run = 0; run < WARM_UP_RUNS; run++) {
                solver.solve(Options.forTime(WARM_UP.minus(time).dividedBy(WARM_UP_RUNS))
                        .withSeed(seed - 1 - run));
            }
        }
    }

    Found run(Solver solver, @Nullable Solution start, Monitor monitor) {
        Options options = engineOptions();
        refuseIf(
                !solver.problem().isPlain() && !algorithm.equalsIgnoreCase("default"),
                "--algorithm " + algorithm + " knows the base rules alone, and this day has more. Use the default.");
        if (!algorithm.equalsIgnoreCase(EXACT)) {
            return new Found(solver.solve(options, start, monitor), OptionalLong.empty());
        }
        ExactModel.Result result =
                ExactModel.solve(solver.problem(), seconds == null ? null : options.time(), threads, seed);
        Solution found = solver.evaluate(result.routes());
        return new Found(start != null && start.cost() < found.cost() ? start : found, OptionalLong.of(result.bound()));
    }

    Options forSeveralDays() {
        refuseIf(
                !algorithm.equalsIgnoreCase("default"),
                "--algorithm " + algorithm + " plans one day alone. Use the default.");
        refuseIf(!without.isEmpty(), "--without is for the search of one day.");
        return engineOptions();
    }

    private Options engineOptions() {
        boolean exact = algorithm.equalsIgnoreCase(EXACT);
        Algorithm chosen = exact
                ? Algorithm.DEFAULT
                : Arrays.stream(Algorithm.values())
                        .filter(known -> known.toString().equalsIgnoreCase(algorithm))
                        .findFirst()
                        .orElseThrow(() -> new CommandFailure(
                                "--algorithm is " + algorithm + " but must be default, a0, a1, a2, a3 or exact."));
        boolean paper = chosen != Algorithm.DEFAULT;
        refuseIf(seconds != null && iterations != null, "Give --seconds or --iterations, not both.");
        refuseIf(exact && iterations != null, "The exact model has no iterations. Give --seconds, or no limit.");
        refuseIf(!paper && !parameters.isEmpty(), "--set is for the paper's algorithms, a0 to a3.");
        refuseIf((paper || exact) && !without.isEmpty(), "--without is for the default algorithm.");
        refuseIf(
                (paper || exact) && stopsEarly,
                "--stop-early is for the default algorithm; the others stop by themselves.");
        Double limit = seconds;
        if (limit == null && iterations == null && !paper) {
            limit = stopsEarly ? USUAL_SECONDS_AT_MOST : USUAL_SECONDS;
        }
        try {
            return new Options(
                    chosen,
                    seed,
                    threads,
                    limit == null ? null : duration("--seconds", limit),
                    iterations,
                    parameters,
                    Set.copyOf(without),
                    stopsEarly);
        } catch (IllegalArgumentException e) {
            throw new CommandFailure(e.getMessage() + ".");
        }
    }

    public static Duration duration(String option, double seconds) {
        refuseIf(!(seconds > 0 && seconds <= MOST_SECONDS), option + " must be more than 0, and at most a week.");
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    private static void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw new CommandFailure(message);
        }
    }
}
