package org.homerounds.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.homerounds.engine.Options;
import org.homerounds.formats.json.Json;
import org.homerounds.formats.json.WeekJson;
import org.homerounds.formats.json.WeekPlansJson;
import org.homerounds.model.day.Day;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.model.verify.WeekVerifier;
import org.homerounds.model.week.UsualRounds;
import org.homerounds.model.week.Week;
import org.homerounds.model.week.WeekPlaces;
import org.homerounds.model.week.WeekPlan;
import org.homerounds.model.week.WeekPlans;
import org.homerounds.model.week.WeekSchedule;
import org.homerounds.model.week.WeekTotals;
import org.homerounds.model.week.WeekWorkload;
import org.homerounds.planning.week.WeekPlanner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reads a week, measures it once, searches, verifies and writes its plans. */
@Command(name = "week", description = "Plan a week of up to 14 days from a .json file.")
final class WeekCommand implements Runnable {
    @Parameters(paramLabel = "WEEK.json", description = "The week; see docs/week.md.")
    private Path file;

    @Option(names = "--out", required = true, paramLabel = "PLANS.json", description = "The plans to write.")
    private Path out;

    @Option(
            names = "--based-on",
            paramLabel = "PLANS.json",
            description = "An earlier week's plans, whose caregivers, times and weekdays to stay near.")
    private @Nullable Path basedOn;

    @Mixin
    private RoadOptions roads;

    @Mixin
    private SearchOptions search;

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        if (!UserFiles.extension(out).equals("json")) {
            throw new CommandFailure("--out must end in .json.");
        }
        if (out.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
            throw new CommandFailure(file + " would be replaced by its plans. Choose another --out.");
        }
        UserFiles.checkWritable(out);
        Options options = search.forSeveralDays();
        Week week = read(file, "a week", WeekJson::read);
        UsualRounds usual =
                UsualRounds.of(basedOn == null ? List.of() : read(basedOn, "a week's plans", WeekPlansJson::read));
        week = usual.applyTo(week);
        Travel travel = roads.measure(homes(week), new WeekPlaces(week).sites());
        long measured = System.nanoTime();
        WeekSchedule schedule = new WeekPlanner(WeekWorkload.of(week), travel)
                .plan(
                        options,
                        new Progress(command.commandLine().getErr(), measured, cost -> "cost " + cost / 60 + " min"));
        WeekPlan plan =
                new WeekPlans(week, schedule).assemble(travel.source(), travel::length, WeekPlans.Missed.UNLISTED);
        List<String> faults = WeekVerifier.faults(week, plan, travel::length);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("The search gave a week that breaks a rule: " + faults);
        }
        UserFiles.write(out, document(plan));
        report(plan);
        if (basedOn != null) {
            command.commandLine()
                    .getOut()
                    .println(String.format(
                            Locale.ROOT,
                            "Kept their caregiver, and their time to within %d minutes: %.1f%% of the visits that %s has.",
                            UsualRounds.KEPT_MINUTES,
                            100 * usual.shareKept(plan.days()),
                            basedOn));
        }
    }

    private static <T> T read(Path file, String what, Function<byte[], T> reader) {
        try {
            return reader.apply(UserFiles.read(file));
        } catch (InvalidInputException e) {
            throw CommandFailure.listing(file + " cannot be read as " + what + ":", e.faults());
        }
    }

    /** A day with one visit at each home, so that each address is looked up, and doubted, once. */
    private static Day homes(Week week) {
        return week.days().get(0).withVisits(new WeekPlaces(week).visitAtEachHome());
    }

    /** Each plan is as the plan command writes one, so that it can be cut out and replanned. */
    private static byte[] document(WeekPlan plan) {
        ObjectNode document = Json.tree(plan, ObjectNode.class);
        for (int d = 0; d < plan.days().size(); d++) {
            ((ObjectNode) document.get("days").get(d))
                    .set("plan", PlanFiles.tree(plan.days().get(d).plan()));
        }
        return Json.writeIndented(document);
    }

    private void report(WeekPlan plan) {
        PrintWriter report = command.commandLine().getOut();
        WeekTotals totals = plan.totals();
        report.println(String.format(
                Locale.ROOT,
                "Wrote %s (visited: %d, unvisited: %d, travel: %d min, waiting: %d min, late: %d min, faces: %.2f,"
                        + " within 30 minutes: %.1f%%).",
                out,
                totals.visited(),
                totals.unvisited(),
                Math.round((double) totals.travelSeconds() / 60),
                Math.round((double) totals.waitingSeconds() / 60),
                Math.round((double) totals.lateSeconds() / 60),
                totals.facesPerPatient(),
                100 * totals.shareWithin30()));
        plan.days()
                .forEach(day -> day.plan()
                        .unvisited()
                        .forEach(left -> report.println(CommandFailure.printable(
                                "Unvisited " + left.visit() + " on " + day.date() + ": " + left.message()))));
        plan.shortfalls()
                .forEach(shortfall -> report.println(CommandFailure.printable("Too seldom " + shortfall.visit() + ", "
                        + shortfall.made() + " of " + shortfall.due() + " times: " + shortfall.message())));
    }
}
