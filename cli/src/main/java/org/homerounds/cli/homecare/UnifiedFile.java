package org.homerounds.cli.homecare;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.homerounds.cli.BenchmarkFile;
import org.homerounds.cli.homecare.Routes.Job;
import org.homerounds.cli.homecare.UnifiedDay.Carer;
import org.homerounds.cli.homecare.UnifiedDay.Lunch;
import org.homerounds.cli.homecare.UnifiedDay.Need;
import org.homerounds.cli.homecare.UnifiedDay.Patient;
import org.homerounds.cli.homecare.UnifiedDay.Span;
import org.homerounds.engine.Break;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Due;
import org.homerounds.engine.Objective;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;
import org.homerounds.engine.Stop;
import org.homerounds.engine.Tie;
import org.homerounds.engine.Visit;
import org.homerounds.engine.Window;
import org.jspecify.annotations.Nullable;

/**
 * A {@link UnifiedDay} as a problem, in which each service is a visit. The engine has no lunch that may be missed or
 * must be at a patient's home, so it gives one to all who can take it, and {@link UnifiedRoute} finds each its place.
 */
final class UnifiedFile implements BenchmarkFile {
    /** The engine's costs are whole units of travel, and the weights do not divide by that of travel. */
    static final int SCALE = 60;

    private static final int MOST_OVERTIME = 720;

    /** One whose shift starts within so many minutes of lunch's last moment has it first, since waiting after that is free. */
    private static final int TOO_SHORT_A_MORNING = 90;

    private final String name;
    private final UnifiedDay day;
    private final List<Job> jobs = new ArrayList<>();
    private final List<Patient> patients = new ArrayList<>();
    private final List<Visit> visits = new ArrayList<>();
    private final List<Tie> ties = new ArrayList<>();
    private final Routes routes;
    private final Problem problem;

    UnifiedFile(String name, JsonNode file) {
        this.name = name;
        day = UnifiedDay.of(file);
        day.patients().forEach(this::add);
        routes = new Routes(day.carers().stream().map(Carer::id).toList(), jobs);
        problem = new Problem(
                List.of((from, to) -> SCALE * day.distances()[from][to]),
                day.carers().stream().map(this::caregiver).toList(),
                visits,
                ties,
                Objective.NONE
                        .withWaiting(rate("total_waiting_time"))
                        .withWorstLateness(rate("highest_tardiness"))
                        .withWorstIdleness(rate("max_idle_time")));
    }

    private double rate(String part) {
        return (double) day.weight(part) / day.weight("travel_time");
    }

    private void add(Patient patient) {
        int unwished = (int) Math.round(SCALE * rate("caregiver_preferences"));
        int[] surcharges = day.carers().stream()
                .mapToInt(carer -> patient.prefersOthersTo(carer) ? unwished : 0)
                .toArray();
        int penalty = patient.optional()
                ? (int) Math.round(
                        SCALE * rate("optional_patients") / patient.needs().size())
                : Visit.REQUIRED;
        for (Need need : patient.needs()) {
            jobs.add(new Job(patient.id(), need.service()));
            patients.add(patient);
            visits.add(Visit.at(patient.place(), SCALE * need.minutes())
                    .withWindows(windows(patient.windows(), need))
                    .withPenalty(penalty)
                    .withSurcharge(patient.preferred() == null ? null : c -> surcharges[c])
                    .withCaregivers(IntStream.range(0, surcharges.length)
                            .filter(c -> day.carers().get(c).abilities().contains(need.service()))
                            .filter(c -> !patient.refused()
                                    .contains(day.carers().get(c).id()))
                            .boxed()
                            .toList()));
        }
        int second = visits.size() - 1;
        Span gap = patient.gap();
        if (gap != null) {
            ties.add(new Tie(second - 1, second, SCALE * gap.start(), SCALE * gap.end(), Tie.Need.BOTH));
        } else if (patient.needs().size() == 2 && patient.optional()) {
            ties.add(Tie.anyTime(second - 1, second, Tie.Need.BOTH));
        }
    }

    /** A service belongs to the last window that has opened, so each lasts until the next opens. */
    private List<Window> windows(List<Span> spans, Need need) {
        return IntStream.range(0, spans.size())
                .mapToObj(w -> new Window(
                        SCALE * spans.get(w).start(),
                        SCALE
                                * (w + 1 < spans.size()
                                        ? spans.get(w + 1).start() - 1
                                        : spans.get(w).end() + MOST_OVERTIME),
                        new Due(
                                SCALE * (spans.get(w).end() - (day.byEnd() ? need.minutes() : 0)),
                                rate("total_tardiness"))))
                .toList();
    }

    private Caregiver caregiver(Carer carer) {
        Lunch lunch = lunchOf(carer);
        boolean first = lunch != null && lunchesFirst(carer, lunch);
        int start = carer.shift().start() + (lunch != null && first ? lunch.minutes() : 0);
        return Caregiver.working(SCALE * start, SCALE * (carer.shift().end() + MOST_OVERTIME))
                .withEnds(carer.origin(), carer.destination())
                .withOvertime(new Due(SCALE * carer.shift().end(), rate("total_extra_time")))
                .withBreak(
                        lunch == null || first
                                ? null
                                : new Break(
                                        new Window(
                                                SCALE * lunch.starts().start(),
                                                SCALE * lunch.starts().end()),
                                        SCALE * lunch.minutes()));
    }

    /** Null if they are owed none, or could take none. Before setting out, they can only if some patient is left out. */
    private @Nullable Lunch lunchOf(Carer carer) {
        Lunch lunch = day.lunch();
        int nearest = day.patients().stream()
                .mapToInt(patient -> patient.optional() ? 0 : day.distances()[carer.origin()][patient.place()])
                .min()
                .orElse(0);
        return lunch != null
                        && carer.lunches()
                        && carer.shift().start() + nearest <= lunch.starts().end()
                ? lunch
                : null;
    }

    private static boolean lunchesFirst(Carer carer, Lunch lunch) {
        int start = carer.shift().start();
        return start >= lunch.starts().start()
                && start + TOO_SHORT_A_MORNING > lunch.starts().end()
                && start + lunch.minutes() <= carer.shift().end();
    }

    private List<UnifiedRoute> timed(Solver solver, Solution solution) {
        Patient leftOut = solution.unvisited().isEmpty()
                ? null
                : patients.get(solution.unvisited().get(0));
        List<List<Stop>> timetables = solver.timetables(solution);
        List<UnifiedRoute> timed = new ArrayList<>();
        for (Carer carer : day.carers()) {
            UnifiedRoute route = new UnifiedRoute(day, carer);
            List<Stop> stops = timetables.get(timed.size());
            stops.stream()
                    .filter(stop -> stop.kind() == Stop.Kind.VISIT)
                    .forEach(stop -> route.add(
                            patients.get(stop.visit()),
                            jobs.get(stop.visit()),
                            stop.start() / SCALE,
                            stop.end() / SCALE));
            Lunch lunch = lunchOf(carer);
            if (lunch != null && !stops.isEmpty()) {
                Optional<Stop> rest = stops.stream()
                        .filter(stop -> stop.kind() == Stop.Kind.BREAK)
                        .findFirst();
                int host = rest.map(Stop::visit).orElse(Stop.AT_ORIGIN);
                int start = rest.map(stop -> stop.start() / SCALE)
                        .orElse(carer.shift().start());
                if (host == Stop.AT_ORIGIN) {
                    route.lunchFirst(lunch, start, leftOut);
                } else if (host == Stop.AT_DESTINATION) {
                    route.lunchLast(lunch, start, leftOut);
                } else {
                    route.lunchAt(patients.get(host), patients.get(host).place(), lunch, start);
                }
            }
            timed.add(route);
        }
        return timed;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public boolean allRequired() {
        return patients.stream().noneMatch(Patient::optional);
    }

    @Override
    public boolean requires(int visit) {
        return !patients.get(visit).optional();
    }

    /** As the engine sees it, with every lunch taken and all waiting counted. */
    @Override
    public BigDecimal cost(long cost) {
        return BigDecimal.valueOf(cost * day.weight("travel_time") / SCALE);
    }

    @Override
    public BigDecimal cost(Solver solver, Solution solution) {
        Map<String, Long> parts = new HashMap<>();
        timed(solver, solution).forEach(route -> route.addTo(parts));
        parts.put(
                "optional_patients",
                solution.unvisited().stream().map(patients::get).distinct().count());
        return BigDecimal.valueOf(parts.entrySet().stream()
                .mapToLong(part -> day.weight(part.getKey()) * part.getValue())
                .sum());
    }

    @Override
    public void write(Path folder, Solver solver, Solution solution) {
        routes.write(
                folder.resolve(name + ".json"),
                timed(solver, solution).stream().map(UnifiedRoute::calls).toList());
    }

    @Override
    public Solution read(Path folder, Solver solver) {
        return routes.read(folder.resolve(name + ".json"), solver);
    }
}
