package org.homerounds.intake.registers;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Window;
import org.homerounds.model.validation.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A visit that a patient needs every week.
 *
 * @param minutes null for the service's usual length
 * @param secondService what a second caregiver does, starting at the same moment
 */
public record StandingVisit(
        List<Weekday> days,
        String service,
        @Nullable Double minutes,
        @JsonFormat(pattern = "HH:mm") @Nullable LocalTime earliestStart,
        @JsonFormat(pattern = "HH:mm") @Nullable LocalTime latestStart,
        @JsonFormat(pattern = "HH:mm") @Nullable LocalTime preferredLatestStart,
        @Nullable Priority priority,
        @Nullable String secondService) {
    static StandingVisit read(JsonValue json, EntryForm form) {
        json.object(
                "days",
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
        return new StandingVisit(
                form.weekdays(json.get("days")),
                form.reference(json.get("service"), Register.SERVICES),
                json.get("minutes")
                        .optional(value -> form.number(value, 0, Limits.MINUTES))
                        .orElse(null),
                earliest,
                latest,
                preferred,
                json.get("priority").optional(CommonValues::priority).orElse(null),
                json.get("secondService")
                        .optional(value -> form.reference(value, Register.SERVICES))
                        .orElse(null));
    }

    List<Window> windowsOn(LocalDate date) {
        return earliestStart == null || latestStart == null
                ? List.of()
                : List.of(new Window(date.atTime(earliestStart), date.atTime(latestStart)));
    }
}
