package org.homerounds.intake.plans;

import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.homerounds.intake.http.Download;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.sheets.PlanCalendar;

/** A plan that is done, with the day as it stood when the plan was asked for and the locations found for it. */
record FinishedPlan(UUID id, Day day, Plan plan) {
    /** Blocks. Fails with a 409 problem for a plan that is not done. */
    static FinishedPlan of(PlanRow row, PlanStore plans) {
        row.requireDone();
        return new FinishedPlan(
                row.id, row.located(plans.parsedDayOf(row)), row.plan().orElseThrow());
    }

    Optional<Route> routeOf(String caregiver) {
        return plan.routes().stream()
                .filter(route -> route.caregiver().equals(caregiver))
                .findFirst();
    }

    String fileName() {
        return "rounds-" + day.centre().id() + "-" + day.date();
    }

    /** Fails with a 404 problem where the caregiver has no route. */
    Response calendarOf(String caregiver, Locale language) {
        Route route = routeOf(caregiver).orElseThrow(() -> ProblemException.notFound("round"));
        return Download.CALENDAR.of(
                fileName() + "-" + caregiver, PlanCalendar.write(day, plan, List.of(route), language));
    }
}
