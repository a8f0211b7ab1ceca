package org.homerounds.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.homerounds.cli.CommandFailure;
import org.homerounds.cli.SearchOptions;
import org.homerounds.cli.UserFiles;
import org.homerounds.cli.vrplib.Benchmark;
import org.homerounds.cli.vrplib.VrpFile;
import org.homerounds.engine.Algorithm;
import org.homerounds.engine.Feature;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs solvers side by side, instance by instance, so that a noisy machine treats all alike. */
@Command(name = "bench", description = "Compare solvers on benchmark files.")
public final class BenchCommand implements Runnable {
    private static final String WITHOUT = "without-";
    private static final Duration WARM_UP = Duration.ofSeconds(1);

    @Parameters(paramLabel = "DIR", description = "A folder of .vrp files, with or without a reference.tsv.")
    private Path folder;

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "default,a0,jsprit,ortools",
            description = "Of default, a0 to a3, jsprit, ortools and without-FEATURE (default: ${DEFAULT-VALUE}).")
    private List<String> solvers;

    @Option(names = "--vroom", paramLabel = "FILE", description = "VROOM's program, to run beside them.")
    private @Nullable Path vroom;

    @Option(names = "--seconds", paramLabel = "S", description = "The time for each run (default: 1).")
    private double seconds = 1;

    @Option(
            names = "--peer-seconds",
            paramLabel = "S",
            description = "Another time for all but the default search. The paper's algorithms restart to fill it.")
    private @Nullable Double peerSeconds;

    @Option(
            names = "--replications",
            paramLabel = "N",
            description = "Runs of each, with seeds from --seed (default: 1).")
    private int replications = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for each run (default: 1).")
    private int threads = 1;

    @Option(names = "--seed", paramLabel = "N", description = "The first seed (default: 1).")
    private long seed = 1;

    @Option(names = "--match", paramLabel = "REGEX", description = "Only files with this in their name.")
    private Pattern match = Pattern.compile("");

    @Option(names = "--every", paramLabel = "K", description = "Only every Kth of those, by name.")
    private int every = 1;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write results.tsv and convergence.svg (default: bench-results).")
    private Path out = Path.of("bench-results");

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        if (replications < 1 || every < 1 || threads < 1 || threads > 256) {
            throw new CommandFailure(
                    "--replications, --every and --threads must be at least 1, and --threads at most 256.");
        }
        Map<String, Contender> contenders = new LinkedHashMap<>();
        solvers.forEach(name -> contenders.put(name, contender(name)));
        if (vroom != null) {
            contenders.put("vroom", new VroomContender(vroom));
        }
        InstanceFolder instances = new InstanceFolder(folder);
        Map<String, Double> references = instances.references();
        List<Benchmark> benchmarks =
                instances.files(match, every).stream().map(VrpFile::read).toList();
        UserFiles.makeFolder(out);
        contenders.forEach((name, contender) -> warmUp(contender, benchmarks.get(0), attempt(name, 0)));
        Report report = new Report(runAll(contenders, benchmarks), references);
        UserFiles.write(out.resolve("results.tsv"), report.byInstance().getBytes(UTF_8));
        UserFiles.write(
                out.resolve("convergence.svg"), ConvergencePlot.of(report).getBytes(UTF_8));
        command.commandLine().getOut().println(report.summary() + "Wrote results.tsv and convergence.svg to " + out);
    }

    /** So that no solver's first run pays for compiling it. */
    private static void warmUp(Contender contender, Benchmark benchmark, Contender.Attempt real) {
        Duration time = Collections.min(List.of(WARM_UP, real.time().multipliedBy(10)));
        contender.solve(benchmark.problem(), new Contender.Attempt(time, true, real.threads(), 0), cost -> {});
    }

    private List<Trial> runAll(Map<String, Contender> contenders, List<Benchmark> benchmarks) {
        List<Trial> trials = new ArrayList<>();
        for (Benchmark benchmark : benchmarks) {
            StringBuilder line = new StringBuilder(benchmark.name() + ":");
            for (int replication = 0; replication < replications; replication++) {
                for (Map.Entry<String, Contender> entry : contenders.entrySet()) {
                    Trial trial = Trial.run(
                            entry.getKey(), entry.getValue(), benchmark, attempt(entry.getKey(), replication));
                    trials.add(trial);
                    line.append(String.format(Locale.ROOT, " %s %.1f", trial.solver(), trial.cost()));
                }
            }
            command.commandLine().getErr().println(line);
        }
        return trials;
    }

    private Contender.Attempt attempt(String solver, int replication) {
        boolean ours = solver.equals("default") || solver.startsWith(WITHOUT);
        return ours || peerSeconds == null
                ? new Contender.Attempt(
                        SearchOptions.duration("--seconds", seconds), false, threads, seed + replication)
                : new Contender.Attempt(
                        SearchOptions.duration("--peer-seconds", peerSeconds), true, threads, seed + replication);
    }

    private static Contender contender(String name) {
        Map<String, Contender> known = new LinkedHashMap<>();
        for (Algorithm algorithm : Algorithm.values()) {
            known.put(algorithm.toString(), new EngineContender(algorithm, Set.of()));
        }
        known.put("jsprit", new JspritContender());
        known.put("ortools", new OrToolsContender());
        for (Feature feature : Feature.values()) {
            known.put(WITHOUT + feature, new EngineContender(Algorithm.DEFAULT, Set.of(feature)));
        }
        Contender contender = known.get(name);
        if (contender == null) {
            throw new CommandFailure(
                    "--solvers has " + name + ", which is none of " + String.join(", ", known.keySet()));
        }
        return contender;
    }
}
