package org.homerounds.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.model.change.Changes;
import org.homerounds.model.change.Order;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Totals;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.planning.replan.HandEdit;
import org.homerounds.sheets.HandMadePlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Times, costs and checks a hand-made plan, and sets it beside one of ours. */
@Command(name = "compare", description = "Check a hand-made plan, and compare it with another.")
final class CompareCommand implements Runnable {
    @Mixin
    private DayInput input;

    @Option(
            names = "--hand-made",
            required = true,
            paramLabel = "FILE",
            description = "Who makes which visit, as .xlsx or .csv.")
    private Path handMade;

    @Option(
            names = "--hand-made-encoding",
            paramLabel = "NAME",
            description = "Of a CSV file whose code page is in doubt.")
    private @Nullable Charset encoding;

    @Option(names = "--with", required = true, paramLabel = "PLAN", description = "A plan of the same day, as .json.")
    private Path with;

    @Option(names = "--out", paramLabel = "FILE", description = "Writes the hand-made plan with its times, as .json.")
    private @Nullable Path out;

    @Mixin
    private RoadOptions roads;

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        if (out != null) {
            if (!UserFiles.extension(out).equals("json")) {
                throw new CommandFailure("--out must end in .json.");
            }
            UserFiles.checkWritable(out);
        }
        Plan other = PlanFiles.read(with);
        Day read = roads.locate(input.read());
        Day day = read.withPreset(requireNonNullElse(other.preset(), read.preset()));
        requireOfThisDay(other, day);
        List<Order> orders = orders(day);
        Travel travel = roads.measure(day);
        if (!travel.source().equals(other.travelSource())) {
            throw new CommandFailure(
                    with + " has its travel times from " + CommandFailure.printable(other.travelSource())
                            + ", and this run from " + travel.source() + ". Give the same road options.");
        }
        HandEdit edit = new HandEdit(day, other, Basis.NONE);
        Plan plan = edit.with(orders, legs -> travel::length);
        if (out != null) {
            UserFiles.write(out, PlanFiles.document(plan));
        }
        report(plan, other);
    }

    private void requireOfThisDay(Plan plan, Day day) {
        Set<String> listed = new HashSet<>(Changes.bookings(plan).keySet());
        plan.unvisited().forEach(left -> listed.add(left.visit()));
        if (!listed.equals(day.visits().stream().map(Visit::id).collect(Collectors.toSet()))) {
            throw new CommandFailure(with + " plans other visits than this day has. Plan the day again first.");
        }
    }

    private List<Order> orders(Day day) {
        try {
            return HandMadePlan.read(DayInput.sheetFile(handMade), encoding, day);
        } catch (InvalidInputException e) {
            throw CommandFailure.listing(handMade + " cannot be read as a plan:", e.faults());
        }
    }

    private void report(Plan plan, Plan other) {
        PrintWriter report = command.commandLine().getOut();
        report.println("             Visited  Unvisited  Travel (min)  Cost (min)  Broken rules");
        report.println(figures("Hand-made", plan));
        report.println(figures("The other", other));
        plan.brokenRules().forEach(rule -> report.println("Broken: " + CommandFailure.printable(rule.message())));
        ChangeLines.print(report, plan, other);
    }

    private static String figures(String name, Plan plan) {
        Totals totals = plan.totals();
        return String.format(
                Locale.ROOT,
                "%-11s %8d %10d %13.1f %11.1f %13d",
                name,
                totals.visited(),
                totals.unvisited(),
                (double) totals.travelSeconds() / 60,
                (double) totals.costSeconds() / 60,
                plan.brokenRules().size());
    }
}
