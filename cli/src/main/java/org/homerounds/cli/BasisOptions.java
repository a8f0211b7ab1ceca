package org.homerounds.cli;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.homerounds.formats.json.ReplanRequestJson;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.change.Reported;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.planning.replan.BasisBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that plan a day around an earlier plan, absences and pins. */
final class BasisOptions {
    /** A hyphen after a time of day, and not one within a date. */
    private static final Pattern BETWEEN_TIMES = Pattern.compile("(?<=:\\d\\d)-");

    /** {@code CAREGIVER[@TIME]}, where the id may itself hold an at sign. */
    private record Assignee(String caregiver, @Nullable String time) {
        static Assignee of(String text) {
            int at = text.lastIndexOf('@');
            return at >= 0 && text.indexOf(':', at) > 0
                    ? new Assignee(text.substring(0, at), text.substring(at + 1))
                    : new Assignee(text, null);
        }
    }

    @Option(
            names = "--based-on",
            paramLabel = "PLAN",
            description = "An earlier plan of this date, as .json, whose pins and absences stand.")
    private @Nullable Path basedOn;

    @Option(
            names = "--now",
            paramLabel = "TIME",
            description = "Keeps what is done or under way by then, and moves little else.")
    private @Nullable String now;

    @Option(names = "--absent", split = ",", paramLabel = "CAREGIVER", description = "Who makes no further visits.")
    private @Nullable List<String> absent;

    @Option(names = "--missed", split = ",", paramLabel = "VISIT", description = "Not made, though its time has come.")
    private List<String> missed = new ArrayList<>();

    @Option(
            names = "--pin",
            paramLabel = "VISIT=CAREGIVER[@TIME]",
            description = "Fixes who makes a visit, and perhaps when. These take the place of the earlier plan's pins.")
    private @Nullable Map<String, String> pins;

    @Option(
            names = "--started",
            paramLabel = "VISIT=CAREGIVER[@TIME]",
            description = "Who has started a visit that is not over, and perhaps when.")
    private Map<String, String> started = new LinkedHashMap<>();

    @Option(
            names = "--done",
            paramLabel = "VISIT=CAREGIVER[@FROM-TO]",
            description = "Who has made a visit, and perhaps when, such as v3=c1@09:10-09:45.")
    private Map<String, String> done = new LinkedHashMap<>();

    Optional<Plan> earlier() {
        return Optional.ofNullable(basedOn).map(PlanFiles::read);
    }

    Basis basis(Day day, @Nullable Plan earlier, Travel travel) {
        List<Pin> pinned = pins == null
                ? null
                : pins.entrySet().stream()
                        .map(pin -> pin(pin.getKey(), Assignee.of(pin.getValue()), day))
                        .toList();
        try {
            ReplanRequest replanning = new ReplanRequest(
                            now == null ? null : time("--now", now, day), absent, pinned, missed, Set.of())
                    .withReports(reports(day, earlier));
            return BasisBuilder.build(day, earlier, replanning, travel);
        } catch (InvalidInputException e) {
            throw CommandFailure.listing(
                    "The day cannot be planned so:",
                    e.faults().stream()
                            .map(fault -> option(fault.field()) + ": " + fault.message())
                            .toList());
        }
    }

    /** The earlier plan's stand, but for visits that are named anew. */
    private List<Reported> reports(Day day, @Nullable Plan earlier) {
        List<Reported> reports = new ArrayList<>(earlier == null ? List.of() : Reported.keptIn(earlier));
        reports.removeIf(report -> missed.contains(report.visit()));
        started.forEach((visit, by) -> reports.add(report(Reported.State.STARTED, visit, Assignee.of(by), day)));
        done.forEach((visit, by) -> reports.add(report(Reported.State.DONE, visit, Assignee.of(by), day)));
        return reports;
    }

    private static Reported report(Reported.State state, String visit, Assignee by, Day day) {
        String option = "--" + state;
        if (day.visits().stream().noneMatch(known -> known.id().equals(visit))) {
            throw new CommandFailure(option + ": no visit of this day has the id \"" + visit + "\".");
        }
        if (day.caregivers().stream().noneMatch(known -> known.id().equals(by.caregiver()))) {
            throw new CommandFailure(option + ": no caregiver of this day has the id \"" + by.caregiver() + "\".");
        }
        List<OffsetDateTime> times = Stream.ofNullable(by.time())
                .flatMap(text -> state == Reported.State.DONE ? BETWEEN_TIMES.splitAsStream(text) : Stream.of(text))
                .map(text -> time(option, text, day))
                .toList();
        if (state == Reported.State.DONE
                && !times.isEmpty()
                && (times.size() != 2 || times.get(1).isBefore(times.get(0)))) {
            throw new CommandFailure(
                    option + " has \"" + by.time() + "\" but needs a start and then an end, such as 09:10-09:45.");
        }
        return new Reported(
                visit,
                by.caregiver(),
                state,
                times.isEmpty() ? null : times.get(0),
                times.size() < 2 ? null : times.get(1),
                null);
    }

    private static Pin pin(String visit, Assignee to, Day day) {
        return new Pin(visit, to.caregiver(), to.time() == null ? null : time("--pin", to.time(), day));
    }

    private static OffsetDateTime time(String option, String text, Day day) {
        try {
            return ReplanRequestJson.time(text, day);
        } catch (DateTimeException e) {
            throw new CommandFailure(option + " has \"" + text + "\" but needs " + ReplanRequestJson.TIME_FORM + ".");
        }
    }

    private static String option(String field) {
        return "--"
                + field.replaceFirst("\\[.*", "").replace("basedOn", "based-on").replace("pins", "pin");
    }
}
