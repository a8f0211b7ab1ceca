package org.homerounds.intake.plans;

import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.http.Download;
import org.homerounds.model.plan.Route;
import org.homerounds.sheets.PlanCalendar;

/** The files of a plan that both planners and caregivers get. */
public final class PlanFiles {
    private PlanFiles() {}

    static String name(FinishedPlan done) {
        return "rounds-" + done.day().centre().id() + "-" + done.day().date();
    }

    public static Response calendar(FinishedPlan done, Route route, Locale language) {
        return Download.CALENDAR.of(
                name(done) + "-" + route.caregiver(),
                PlanCalendar.write(done.day(), done.plan(), List.of(route), language));
    }
}
