package org.homerounds.cli.vrplib;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.homerounds.cli.CommandFailure;
import org.homerounds.cli.UserFiles;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;

/** VRPLIB solutions: a line for each caregiver who has visits, both numbered from 1, and then the cost. */
final class SolutionFile {
    private static final Pattern ROUTE = Pattern.compile("route\\s*#\\s*(\\d{1,9})\\s*:(.*)", Pattern.CASE_INSENSITIVE);

    private SolutionFile() {}

    static void write(Path folder, Benchmark benchmark, Solution solution) {
        StringBuilder text = new StringBuilder();
        for (int c = 0; c < solution.routes().size(); c++) {
            if (!solution.routes().get(c).isEmpty()) {
                text.append("Route #").append(c + 1).append(':');
                solution.routes().get(c).forEach(visit -> text.append(' ').append(visit + 1));
                text.append('\n');
            }
        }
        text.append("Cost ")
                .append(benchmark.cost(solution.cost()).toPlainString())
                .append('\n');
        UserFiles.write(
                folder.resolve(benchmark.name() + ".sol"), text.toString().getBytes(UTF_8));
    }

    /**
     * @throws CommandFailure if it is malformed or breaks a rule
     */
    static Solution read(Path folder, Benchmark benchmark, Solver solver) {
        Path file = folder.resolve(benchmark.name() + ".sol");
        List<List<Integer>> routes = new ArrayList<>(
                Collections.nCopies(benchmark.problem().caregivers().size(), List.of()));
        List<String> lines = UserFiles.text(file).lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).isEmpty() || lines.get(i).regionMatches(true, 0, "Cost", 0, 4)) {
                continue;
            }
            Matcher route = ROUTE.matcher(lines.get(i));
            int c = route.matches() && route.group(2).matches("[\\d\\s]*") ? Integer.parseInt(route.group(1)) - 1 : -1;
            if (c < 0 || c >= routes.size() || !routes.get(c).isEmpty()) {
                throw new CommandFailure(file + ": line " + (i + 1)
                        + " must read \"Route #k: 1 2 3\", once for any k up to " + routes.size());
            }
            routes.set(
                    c,
                    Pattern.compile("\\d{1,9}")
                            .matcher(route.group(2))
                            .results()
                            .map(number -> Integer.parseInt(number.group()) - 1)
                            .toList());
        }
        try {
            return solver.evaluate(routes);
        } catch (IllegalArgumentException e) {
            throw new CommandFailure(file + " breaks a rule. Counting from 0: " + e.getMessage());
        }
    }
}
