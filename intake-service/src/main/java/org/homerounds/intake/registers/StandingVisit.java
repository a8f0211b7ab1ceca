package org.homerounds.intake.registers;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.day.Care;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Window;
import org.homerounds.model.validation.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A visit that a patient needs again and again.
 *
 * @param id with its patient's, it makes its visits' id; null until it is stored
 * @param minutes null for the service's usual length
 * @param secondService what a second caregiver does, starting at the same moment
 */
public record StandingVisit(
        @Nullable String id,
        @JsonUnwrapped Rhythm rhythm,
        @JsonUnwrapped Term term,
        String service,
        @Nullable Double minutes,
        @JsonFormat(pattern = "HH:mm") @Nullable LocalTime earliestStart,
        @JsonFormat(pattern = "HH:mm") @Nullable LocalTime latestStart,
        @JsonFormat(pattern = "HH:mm") @Nullable LocalTime latestEnd,
        @JsonFormat(pattern = "HH:mm") @Nullable LocalTime preferredLatestStart,
        @Nullable Priority priority,
        @Nullable String secondService,
        @Nullable String notes,
        @Nullable FixedRound usual,
        @JsonUnwrapped StandingTies ties) {

    /** Ends the id of the second caregiver's visit. */
    static final String SECOND = "b";

    /** @param patients what is told with each of their visits */
    static List<StandingVisit> readAll(JsonValue list, EntryForm form, Care patients) {
        Set<String> taken = new HashSet<>();
        List<StandingVisit> all = form.list(list, json -> {
            StandingVisit visit = read(json, form);
            if (visit.id != null && !visit.id.matches("[a-z0-9]{1,12}")) {
                json.get("id").refuse("must be 1 to 12 small letters or digits; leave it out for a new standing visit");
            } else if (visit.id != null && !(taken.add(visit.id) && taken.add(visit.id + SECOND))) {
                json.get("id").refuse("is taken by an earlier standing visit; leave it out for a new one");
            }
            String notes = visit.notesWith(patients.notes());
            if (visit.notes != null && notes != null && notes.length() > Limits.NOTES_LENGTH) {
                json.get("notes")
                        .refuse("is longer, with the patient's own notes, than " + Limits.NOTES_LENGTH + " characters");
            }
            return visit;
        });
        StandingTies.check(list, all, form.faults());
        return all;
    }

    private static StandingVisit read(JsonValue json, EntryForm form) {
        json.object(
                "id",
                "notes",
                "days",
                "timesAWeek",
                "minDaysApart",
                "dayPatterns",
                "onHolidays",
                "from",
                "until",
                "everyWeeks",
                "usual",
                "latestEnd",
                "after",
                "sameCaregiverAs",
                "otherCaregiverThan",
                "bothOrNeither",
                "service",
                "minutes",
                "earliestStart",
                "latestStart",
                "preferredLatestStart",
                "priority",
                "secondService");
        LocalTime earliest = null;
        LocalTime latest = null;
        if (json.get("earliestStart").isPresent() || json.get("latestStart").isPresent()) {
            earliest = form.time(json.get("earliestStart"));
            latest = form.time(json.get("latestStart"));
            if (latest.isBefore(earliest)) {
                json.get("latestStart").refuse("the window ends at " + latest + ", before it starts at " + earliest);
            }
        }
        LocalTime preferred =
                json.get("preferredLatestStart").optional(form::time).orElse(null);
        if (preferred != null
                && earliest != null
                && latest != null
                && (preferred.isBefore(earliest) || preferred.isAfter(latest))) {
            json.get("preferredLatestStart").refuse("is " + preferred + " but must lie within the window");
        }
        LocalTime end = json.get("latestEnd").optional(form::time).orElse(null);
        if (end != null && (earliest == null || !end.isAfter(earliest))) {
            json.get("latestEnd").refuse("must lie after the earliest start of a window");
        }
        Rhythm rhythm = Rhythm.read(json, form);
        Term term = Term.read(json, form);
        return new StandingVisit(
                CommonValues.optionalText(json.get("id")),
                rhythm,
                term,
                form.reference(json.get("service"), Register.SERVICES),
                json.get("minutes")
                        .optional(value -> form.number(value, 0, Limits.MINUTES))
                        .orElse(null),
                earliest,
                latest,
                end,
                preferred,
                json.get("priority").optional(CommonValues::priority).orElse(null),
                json.get("secondService")
                        .optional(value -> form.reference(value, Register.SERVICES))
                        .orElse(null),
                form.notes(json),
                json.get("usual")
                        .optional(value -> FixedRound.read(value, form))
                        .orElse(null),
                StandingTies.read(json));
    }

    StandingVisit withId(@Nullable String other) {
        return new StandingVisit(
                other,
                rhythm,
                term,
                service,
                minutes,
                earliestStart,
                latestStart,
                latestEnd,
                preferredLatestStart,
                priority,
                secondService,
                notes,
                usual,
                ties);
    }

    /** Its own notes, and then the patient's. */
    @Nullable
    String notesWith(@Nullable String patients) {
        return notes == null ? patients : patients == null ? notes : notes + "\n" + patients;
    }

    /** Whether the two can start at the same time of the same weekday. */
    boolean fallsWith(StandingVisit other) {
        return !Collections.disjoint(rhythm.days(), other.rhythm.days())
                && term.meets(other.term)
                && startsBeforeTheEndOf(other)
                && other.startsBeforeTheEndOf(this);
    }

    private boolean startsBeforeTheEndOf(StandingVisit other) {
        return earliestStart == null || other.latestStart == null || !earliestStart.isAfter(other.latestStart);
    }

    List<Window> windowsOn(LocalDate date) {
        return earliestStart == null || latestStart == null
                ? List.of()
                : List.of(new Window(
                        date.atTime(earliestStart),
                        date.atTime(latestStart),
                        latestEnd == null ? null : date.atTime(latestEnd),
                        null));
    }
}
