package org.homerounds.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.homerounds.engine.Monitor;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Preset;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Familiarity;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Simulation;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.work.Workload;
import org.homerounds.planning.Planner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Measures what each preset gains on a day, and what it costs in travel. */
@Command(name = "presets", description = "Compare the presets on a day, and over days of its recurring patients.")
final class PresetsCommand implements Runnable {
    /** Not the draws that a plan's own chances come from. */
    private static final long FRESH_SEED = 1;

    private static final int RUNS = 2000;
    private static final double SHARE_DUE_EACH_DAY = 0.8;
    private static final int MOST_DAYS = 31;

    @Mixin
    private DayInput input;

    @Option(names = "--days", paramLabel = "N", description = "Days of recurring patients; 0 for none (default: 5).")
    private int days = 5;

    @Mixin
    private RoadOptions roads;

    @Mixin
    private SearchOptions search;

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        if (days < 0 || days > MOST_DAYS) {
            throw new CommandFailure("--days must be from 0 to " + MOST_DAYS + ".");
        }
        search.check();
        Day day = roads.locate(input.read());
        Travel travel = roads.measure(day);
        say("| Preset | Visited | Travel (min) | Late starts | Least busy (min) | Busiest (min) |");
        say("|---|--:|--:|--:|--:|--:|");
        for (Preset preset : Preset.values()) {
            compareDay(day.withPreset(preset), travel);
        }
        if (days > 0) {
            say("");
            say("| Preset, over " + days + " days | Visited | Travel (min) | Caregivers per patient |");
            say("|---|--:|--:|--:|");
            compareDays(day.withPreset(Preset.LEAST_TRAVEL), travel);
            compareDays(day.withPreset(Preset.FAMILIAR_FACES), travel);
        }
    }

    private void compareDay(Day day, Travel travel) {
        Plan plan = plan(day, travel);
        LongSummaryStatistics busy =
                plan.routes().stream().mapToLong(PresetsCommand::busySeconds).summaryStatistics();
        boolean someoneIdle = plan.routes().isEmpty()
                || plan.routes().size() < day.caregivers().size();
        say(String.format(
                Locale.ROOT,
                "| %s | %d | %.1f | %.2f | %d | %d |",
                day.preset(),
                plan.totals().visited(),
                (double) plan.totals().travelSeconds() / 60,
                Simulation.run(day, plan.routes(), FRESH_SEED, RUNS).lateStarts(),
                someoneIdle ? 0 : busy.getMin() / 60,
                Math.max(0, busy.getMax()) / 60));
    }

    private void compareDays(Day whole, Travel travel) {
        Random random = new Random(FRESH_SEED);
        Familiarity known = Familiarity.NONE;
        int visited = 0;
        long seconds = 0;
        for (int i = 0; i < days; i++) {
            Day day = known.applyTo(withSomePatients(whole, random));
            Plan plan = plan(day, travel);
            known = known.after(day, plan);
            visited += plan.totals().visited();
            seconds += plan.totals().travelSeconds();
        }
        double faces = known.caregivers().values().stream()
                .mapToInt(Set::size)
                .average()
                .orElse(0);
        say(String.format(
                Locale.ROOT, "| %s | %d | %.1f | %.2f |", whole.preset(), visited, (double) seconds / 60, faces));
    }

    /** The others stay in the day with nobody allowed, so that its travel times still fit. */
    private static Day withSomePatients(Day day, Random random) {
        Map<String, Boolean> due = new HashMap<>();
        List<Visit> visits = new ArrayList<>();
        for (Visit visit : day.visits()) {
            boolean today = due.computeIfAbsent(
                    requireNonNullElse(visit.patient(), visit.id()),
                    patient -> random.nextDouble() < SHARE_DUE_EACH_DAY);
            visits.add(today ? visit : visit.withAllowedCaregivers(List.of()));
        }
        return day.withVisits(visits);
    }

    private Plan plan(Day day, Travel travel) {
        Planner planner = new Planner(Workload.of(day), travel);
        return PlanCommand.verified(
                day,
                Basis.NONE,
                planner.schedule(
                        search.run(planner.solver(), null, Monitor.NONE).solution()),
                travel);
    }

    private static long busySeconds(Route route) {
        return route.stops().stream()
                .mapToLong(stop -> stop.travelSeconds()
                        + (stop.kind() == StopKind.VISIT
                                ? Duration.between(stop.start(), stop.end()).toSeconds()
                                : 0))
                .sum();
    }

    private void say(String line) {
        PrintWriter out = command.commandLine().getOut();
        out.println(line);
        out.flush();
    }
}
