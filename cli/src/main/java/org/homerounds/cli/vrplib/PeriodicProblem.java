package org.homerounds.cli.vrplib;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Solver;
import org.homerounds.engine.Visit;
import org.homerounds.engine.WeekRules;
import org.homerounds.engine.WeekSolution;
import org.homerounds.engine.WeekSolver;

/** A periodic file as a week whose customers are movable visits, with no price on who comes or when. */
public final class PeriodicProblem {
    /** No route may be longer, in the engine's whole units. */
    private static final int HORIZON = 60_000_000;

    private final PeriodicFile file;
    private final List<PeriodicFile.Place> places;
    /** The engine's units in one of the file's. */
    private final double scale;
    /** By day: the customers who may be visited on it. */
    private final List<List<Integer>> customers;

    public PeriodicProblem(PeriodicFile file) {
        this.file = file;
        places = file.places();
        double thereAndBack = places.stream()
                .mapToDouble(place -> 2 * place.distanceTo(places.get(0)) + place.service())
                .sum();
        scale = (HORIZON - 2.0 * places.size() - 2) / Math.max(1e-6, thereAndBack);
        customers = IntStream.range(0, file.days().size())
                .mapToObj(day -> IntStream.range(1, places.size())
                        .filter(c -> places.get(c).patterns().stream().anyMatch(days -> (days >> day & 1) != 0))
                        .boxed()
                        .toList())
                .toList();
    }

    public WeekSolver solver() {
        List<Integer> days = IntStream.range(0, customers.size()).boxed().toList();
        List<WeekRules.Movable> movables = IntStream.range(1, places.size())
                .mapToObj(c -> new WeekRules.Movable(
                        List.of(customers.stream().map(day -> day.indexOf(c)).toList()),
                        places.get(c).patterns(),
                        0))
                .toList();
        return new WeekSolver(
                days.stream().map(day -> new Solver(problem(day))).toList(),
                new WeekRules(
                        days.stream().map(this::day).toList(),
                        movables,
                        List.of(),
                        List.of(),
                        WeekRules.Continuity.NONE));
    }

    /** No vehicle carries anything over, so each day has its own. */
    private WeekRules.Day day(int day) {
        List<Integer> vehicles = IntStream.range(day * file.vehicles(), (day + 1) * file.vehicles())
                .boxed()
                .toList();
        return new WeekRules.Day(0, 0, 0, vehicles, customers.get(day), customers.get(day));
    }

    /** Lengths are rounded up and the limit down, so that a route within it here is within it in the file. */
    private Problem problem(int day) {
        PeriodicFile.DayLimits limits = file.days().get(day);
        int end = limits.longest() == 0 ? HORIZON : (int) Math.min(HORIZON, limits.longest() * scale);
        return new Problem(
                List.of((from, to) -> units(places.get(from).distanceTo(places.get(to)))),
                Collections.nCopies(file.vehicles(), Caregiver.working(0, end).withCapacity(limits.capacity())),
                customers.get(day).stream()
                        .map(c -> Visit.at(c, units(places.get(c).service()))
                                .withLoad(places.get(c).load()))
                        .toList());
    }

    private int units(double length) {
        return (int) Math.ceil(length * scale);
    }

    /** From the search's cost to about the file's. */
    public String cost(long units) {
        return decimal((double) units / scale);
    }

    /** A .res file: the cost, then {@code DAY VEHICLE DURATION LOAD 0 CUSTOMER... 0} for each route. */
    public List<String> lines(WeekSolution solution) {
        List<String> lines = new ArrayList<>();
        double cost = 0;
        for (int day = 0; day < customers.size(); day++) {
            int vehicle = 0;
            for (List<Integer> route : solution.days().get(day).plan().routes()) {
                if (!route.isEmpty()) {
                    List<Integer> stops =
                            route.stream().map(customers.get(day)::get).toList();
                    cost += length(stops);
                    lines.add((day + 1) + " " + ++vehicle + " " + line(stops));
                }
            }
        }
        lines.add(0, decimal(cost));
        return lines;
    }

    private String line(List<Integer> stops) {
        double service =
                stops.stream().mapToDouble(c -> places.get(c).service()).sum();
        long load = stops.stream().mapToLong(c -> places.get(c).load()).sum();
        return decimal(length(stops) + service) + " " + load + " "
                + stops.stream().map(String::valueOf).collect(Collectors.joining(" ", "0 ", " 0"));
    }

    private double length(List<Integer> stops) {
        double length = 0;
        PeriodicFile.Place at = places.get(0);
        for (int customer : stops) {
            length += at.distanceTo(places.get(customer));
            at = places.get(customer);
        }
        return length + at.distanceTo(places.get(0));
    }

    private static String decimal(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
