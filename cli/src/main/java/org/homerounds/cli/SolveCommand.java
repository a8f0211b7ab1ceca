package org.homerounds.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.homerounds.cli.homecare.HomeCareFiles;
import org.homerounds.cli.vrplib.PeriodicFile;
import org.homerounds.cli.vrplib.PeriodicProblem;
import org.homerounds.cli.vrplib.VrpFile;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;
import org.homerounds.engine.WeekSolution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Solves benchmark files. One that fails does not keep the others from being solved. */
@Command(name = "solve", description = "Solve benchmark files.")
final class SolveCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "VRPLIB instances, two-carer or unified ones as .json, or periodic ones as .pvrp.")
    private List<Path> files;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Where to write each NAME.sol, NAME.json or NAME.res.")
    private Path out;

    @Option(names = "--start", paramLabel = "DIR", description = "Start from the solutions in this folder.")
    private @Nullable Path start;

    @Mixin
    private SearchOptions search;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        search.check();
        UserFiles.makeFolder(out);
        Set<String> names = new HashSet<>();
        int status = 0;
        for (Path file : files) {
            try {
                if (UserFiles.extension(file).equals("pvrp")) {
                    solvePeriodic(file, names);
                    continue;
                }
                BenchmarkFile benchmark = read(file);
                claim(benchmark.name(), file, names);
                if (names.size() == 1 && files.size() > 1) {
                    search.warmUp(new Solver(benchmark.problem()));
                }
                solve(benchmark);
            } catch (CommandFailure e) {
                command.commandLine().getErr().println(e.getMessage());
                status = 1;
            }
        }
        return status;
    }

    private static void claim(String name, Path file, Set<String> names) {
        if (!names.add(name)) {
            throw new CommandFailure(file + " has the name of an earlier file, whose solution it would replace.");
        }
    }

    private void solvePeriodic(Path file, Set<String> names) {
        if (start != null) {
            throw new CommandFailure(file + ": --start is for problems of one day.");
        }
        PeriodicFile periodic = PeriodicFile.read(file);
        claim(periodic.name(), file, names);
        long began = System.nanoTime();
        PeriodicProblem problem = new PeriodicProblem(periodic);
        WeekSolution solution = problem.solver()
                .solve(
                        search.forSeveralDays(),
                        new Progress(command.commandLine().getErr(), began, cost -> "cost " + problem.cost(cost)));
        requireAll(
                periodic.name(),
                solution.days().stream().mapToInt(day -> day.missed().size()).sum());
        List<String> lines = problem.lines(solution);
        UserFiles.write(
                out.resolve(periodic.name() + ".res"),
                (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
        report(periodic.name(), lines.get(0), 0, began);
    }

    private static void requireAll(String name, long missing) {
        if (missing > 0) {
            throw new CommandFailure(
                    name + ": no solution was found that makes every required visit; " + missing + " are left out.");
        }
    }

    private void report(String name, String cost, int unvisited, long began) {
        command.commandLine()
                .getOut()
                .println(String.format(
                        Locale.ROOT,
                        "%s: cost %s, %d unvisited, %.2f s",
                        name,
                        cost,
                        unvisited,
                        (double) (System.nanoTime() - began) / 1e9));
    }

    private BenchmarkFile read(Path file) {
        if (!UserFiles.extension(file).equals("json")) {
            return VrpFile.read(file);
        }
        if (out.resolve(file.getFileName())
                .toAbsolutePath()
                .normalize()
                .equals(file.toAbsolutePath().normalize())) {
            throw new CommandFailure(file + " would be replaced by its solution. Choose another --out.");
        }
        return HomeCareFiles.read(file);
    }

    private void solve(BenchmarkFile benchmark) {
        long began = System.nanoTime();
        Solver solver = new Solver(benchmark.problem());
        SearchOptions.Found found = search.run(
                solver,
                start == null ? null : benchmark.read(start, solver),
                new Progress(command.commandLine().getErr(), began, cost -> "cost " + benchmark.cost(cost)));
        Solution solution = found.solution();
        requireAll(
                benchmark.name(),
                solution.unvisited().stream().filter(benchmark::requires).count());
        benchmark.write(out, solver, solution);
        String proof = found.bound().isEmpty()
                ? ""
                : proof(benchmark, solution, found.bound().getAsLong());
        report(
                benchmark.name(),
                benchmark.cost(solver, solution) + proof,
                solution.unvisited().size(),
                began);
    }

    private static String proof(BenchmarkFile benchmark, Solution solution, long bound) {
        return bound >= solution.cost() ? " (proven optimal)" : " (bound " + benchmark.cost(bound) + ")";
    }
}
