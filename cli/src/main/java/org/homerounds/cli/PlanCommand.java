package org.homerounds.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.homerounds.engine.Solution;
import org.homerounds.formats.geojson.PlanGeoJson;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Preset;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.BrokenRule;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.PlanMap;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.plan.Totals;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.model.work.Schedule;
import org.homerounds.model.work.Workload;
import org.homerounds.planning.Planner;
import org.homerounds.sheets.PlanCalendar;
import org.homerounds.sheets.PlanCsv;
import org.homerounds.sheets.PlanWorkbook;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Does the services' whole job in one process: reads a day, measures it, searches, verifies and writes the plan. */
@Command(name = "plan", description = "Plan a day from a .json, .xlsx or .csv file.")
final class PlanCommand implements Runnable {
    @Mixin
    private DayInput input;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The plan to write: .json, .xlsx, .csv, .geojson or .ics.")
    private Path out;

    @Option(names = "--language", paramLabel = "L", description = "Of a workbook, CSV or calendar: en (default) or tr.")
    private Language language = Language.EN;

    @Option(names = "--preset", paramLabel = "P", description = "In place of the day's own: ${COMPLETION-CANDIDATES}.")
    private @Nullable Preset preset;

    @Mixin
    private BasisOptions around;

    @Mixin
    private RoadOptions roads;

    @Mixin
    private SearchOptions search;

    @Spec
    private CommandSpec command;

    private enum Language {
        EN,
        TR
    }

    @Override
    public void run() {
        BiFunction<Day, Plan, byte[]> writer = writer();
        UserFiles.checkWritable(out);
        search.check();
        Day read = roads.locate(input.read());
        Optional<Plan> earlier = around.earlier();
        earlier.ifPresent(before -> input.checkIds(before, read));
        Day day = read.withPreset(
                requireNonNullElse(preset, earlier.map(Plan::preset).orElse(read.preset())));
        Travel travel = roads.measure(day);
        Basis basis = around.basis(day, earlier.orElse(null), travel);
        long measured = System.nanoTime();
        Planner planner = new Planner(Workload.of(day, basis), travel);
        SearchOptions.Found found = search.run(
                planner.solver(),
                planner.start().orElse(null),
                new Progress(command.commandLine().getErr(), measured, cost -> "cost " + minutes(cost)));
        Plan plan = verified(day, basis, planner.advised(found.solution()), travel);
        UserFiles.write(out, writer.apply(day, plan));
        report(plan, found);
        earlier.ifPresent(before -> ChangeLines.print(command.commandLine().getOut(), before, plan));
    }

    static Plan verified(Day day, Basis basis, Schedule schedule, Travel travel) {
        Plan plan = Plans.assemble(day, basis, schedule, travel.source(), travel::length);
        List<BrokenRule> faults = PlanVerifier.brokenRules(day, basis, plan, travel::length);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("The search gave a plan that breaks a rule: " + faults);
        }
        return plan;
    }

    private BiFunction<Day, Plan, byte[]> writer() {
        Locale locale = Locale.forLanguageTag(language.name());
        return switch (UserFiles.extension(out)) {
            case "json" -> (day, plan) -> PlanFiles.document(plan);
            case "xlsx" -> (day, plan) -> PlanWorkbook.write(day, plan, locale);
            case "csv" -> (day, plan) -> PlanCsv.write(day, plan, locale);
            case "ics" -> (day, plan) -> PlanCalendar.write(day, plan.routes(), locale);
            case "geojson" ->
                (day, plan) -> PlanGeoJson.write(
                        PlanMap.of(day, plan),
                        trail -> roads.trace(plan.travelSource(), trail.mode(), trail.locations()));
            default -> throw new CommandFailure("--out must end in .json, .xlsx, .csv, .geojson or .ics.");
        };
    }

    private void report(Plan plan, SearchOptions.Found found) {
        PrintWriter report = command.commandLine().getOut();
        Totals totals = plan.totals();
        report.println("Wrote " + out + " (visited: " + totals.visited() + ", unvisited: " + totals.unvisited()
                + ", routes: " + plan.routes().size() + ", travel: " + minutes(totals.travelSeconds()) + ").");
        Solution solution = found.solution();
        found.bound()
                .ifPresent(bound -> report.println(
                        bound >= solution.cost()
                                ? "The plan is proven optimal."
                                : "It costs " + minutes(solution.cost()) + "; none costs under " + minutes(bound)
                                        + "."));
        plan.unvisited()
                .forEach(left ->
                        report.println(CommandFailure.printable("Unvisited " + left.visit() + ": " + left.message())));
    }

    private static String minutes(long seconds) {
        return String.format(Locale.ROOT, "%.1f min", (double) seconds / 60);
    }
}
