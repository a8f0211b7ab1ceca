package org.homerounds.cli;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.homerounds.formats.json.SituationJson;
import org.homerounds.model.change.Situation;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.validation.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that plan a day around an earlier plan, absences and pins. */
final class BasisOptions {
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

    Optional<Plan> earlier() {
        return Optional.ofNullable(basedOn).map(PlanFiles::read);
    }

    Basis basis(Day day, @Nullable Plan earlier) {
        List<Pin> pinned = pins == null
                ? null
                : pins.entrySet().stream()
                        .map(pin -> pin(pin.getKey(), pin.getValue(), day))
                        .toList();
        try {
            return new Situation(now == null ? null : time("--now", now, day), absent, pinned, missed, Set.of())
                    .basis(day, earlier);
        } catch (InvalidInputException e) {
            throw CommandFailure.listing(
                    "The day cannot be planned so:",
                    e.faults().stream()
                            .map(fault -> option(fault.field()) + ": " + fault.message())
                            .toList());
        }
    }

    private static Pin pin(String visit, String to, Day day) {
        int at = to.lastIndexOf('@');
        boolean timed = at >= 0 && to.indexOf(':', at) > 0;
        return timed
                ? new Pin(visit, to.substring(0, at), time("--pin", to.substring(at + 1), day))
                : new Pin(visit, to, null);
    }

    private static OffsetDateTime time(String option, String text, Day day) {
        try {
            return SituationJson.time(text, day);
        } catch (DateTimeException e) {
            throw new CommandFailure(option + " has \"" + text + "\" but needs " + SituationJson.TIME_FORM + ".");
        }
    }

    private static String option(String field) {
        return "--"
                + field.replaceFirst("\\[.*", "").replace("basedOn", "based-on").replace("pins", "pin");
    }
}
