package org.homerounds.cli.bench;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The paper's measures, for each instance and on average for each size. */
final class Report {
    /** One solver's replications on one instance. Gap and variation are percentages. */
    private record Line(
            Trial first,
            double best,
            double mean,
            double unvisited,
            double gap,
            double variation,
            double seconds,
            long loose) {}

    private final List<Trial> trials;
    private final Map<String, Double> references;

    /** An instance with no reference cost is measured against the best that any solver found. */
    Report(List<Trial> trials, Map<String, Double> given) {
        this.trials = trials;
        references = new HashMap<>(trials.stream().collect(Collectors.toMap(Trial::instance, Trial::cost, Math::min)));
        references.putAll(given);
    }

    List<Trial> trials() {
        return trials;
    }

    /** How far above its instance's reference a cost is, in percent. */
    double gap(Trial trial, double cost) {
        double reference = requireNonNull(references.get(trial.instance()));
        return cost == reference ? 0 : 100 * (cost / reference - 1);
    }

    String byInstance() {
        return lines().stream()
                .map(line -> String.format(
                        Locale.ROOT,
                        "%s\t%s\t%.1f\t%.1f\t%.2f\t%.3f\t%.3f\t%.3f\t%d\n",
                        line.first().instance(),
                        line.first().solver(),
                        line.best(),
                        line.mean(),
                        line.unvisited(),
                        line.gap(),
                        line.variation(),
                        line.seconds(),
                        line.loose()))
                .collect(Collectors.joining(
                        "", "instance\tsolver\tbest\tmean\tunvisited\tgap\tvariation\tseconds\tloose\n", ""));
    }

    String summary() {
        Map<Integer, List<Line>> bySize = lines().stream()
                .collect(Collectors.groupingBy(line -> line.first().visits(), TreeMap::new, Collectors.toList()));
        StringBuilder table = new StringBuilder(String.format(
                "%6s  %-24s %10s %10s %9s %8s %9s %11s %8s %6s%n",
                "visits",
                "solver",
                "best",
                "mean",
                "unvisited",
                "gap %",
                "at ref.",
                "variation %",
                "seconds",
                "loose"));
        bySize.forEach((size, lines) -> addRows(table, String.valueOf(size), lines));
        if (bySize.size() > 1) {
            addRows(table, "all", lines());
        }
        return table.toString();
    }

    private static void addRows(StringBuilder table, String size, List<Line> lines) {
        grouped(lines, line -> line.first().solver())
                .forEach(own -> table.append(String.format(
                        Locale.ROOT,
                        "%6s  %-24s %10.1f %10.1f %9.1f %8.3f %9s %11.2f %8.2f %6d%n",
                        size,
                        own.get(0).first().solver(),
                        mean(own, Line::best),
                        mean(own, Line::mean),
                        own.stream().mapToDouble(Line::unvisited).sum(),
                        mean(own, Line::gap),
                        own.stream().filter(line -> line.gap() < 1e-6).count() + "/" + own.size(),
                        mean(own, Line::variation),
                        mean(own, Line::seconds),
                        own.stream().mapToLong(Line::loose).sum())));
    }

    private List<Line> lines() {
        return grouped(trials, trial -> List.of(trial.instance(), trial.solver())).stream()
                .map(this::line)
                .toList();
    }

    private Line line(List<Trial> runs) {
        double mean = mean(runs, Trial::cost);
        double squares =
                runs.stream().mapToDouble(run -> Math.pow(run.cost() - mean, 2)).sum();
        return new Line(
                runs.get(0),
                runs.stream().mapToDouble(Trial::cost).min().orElseThrow(),
                mean,
                mean(runs, Trial::unvisited),
                gap(runs.get(0), mean),
                squares == 0 ? 0 : 100 * Math.sqrt(squares / (runs.size() - 1)) / mean,
                mean(runs, Trial::seconds),
                runs.stream().filter(run -> !run.keepsRules()).count());
    }

    static <T> Collection<List<T>> grouped(List<T> items, Function<T, Object> key) {
        return items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> measure) {
        return items.stream().mapToDouble(measure).average().orElseThrow();
    }
}
