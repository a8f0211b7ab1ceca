package org.homerounds.formats.json;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.model.week.WeekPlan;

/** Reads the plans of a week that a user brings back. */
public final class WeekPlansJson {
    private WeekPlansJson() {}

    /** @throws InvalidInputException unless it has days in order, each with a whole plan as Homerounds wrote it */
    public static List<WeekPlan.DayPlan> read(byte[] json) {
        Faults faults = new Faults();
        JsonValue days = JsonDocument.parse(json, faults).get("days");
        List<WeekPlan.DayPlan> read = new ArrayList<>();
        for (JsonValue day : days.list(any -> any)) {
            LocalDate date = CommonValues.date(day.get("date"));
            if (!read.isEmpty() && !date.isAfter(read.get(read.size() - 1).date())) {
                day.get("date").refuse("must come after the date before it");
            }
            plan(day.get("plan"), faults).ifPresent(plan -> read.add(new WeekPlan.DayPlan(date, plan)));
        }
        if (read.isEmpty() && faults.all().isEmpty()) {
            days.refuse("is empty; give the plans of at least one day");
        }
        faults.throwIfAny();
        return read;
    }

    private static Optional<Plan> plan(JsonValue plan, Faults faults) {
        if (!plan.isPresent()) {
            plan.refuse("is missing; give the file that the week command wrote, and not the week itself");
            return Optional.empty();
        }
        try {
            return Optional.of(PlanJson.read(plan.bytes()));
        } catch (InvalidInputException e) {
            e.faults()
                    .forEach(fault -> faults.addAside(
                            plan.field() + (fault.field().isEmpty() ? "" : "." + fault.field()), fault.message()));
            return Optional.empty();
        }
    }
}
