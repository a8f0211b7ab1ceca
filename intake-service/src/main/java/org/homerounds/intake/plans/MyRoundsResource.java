package org.homerounds.intake.plans;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.http.Download;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.registers.Register;
import org.homerounds.intake.registers.Registers;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.jspecify.annotations.Nullable;

/** A caregiver's own published rounds. Ids are a centre's own, so only the centres that the token names are looked at. */
@Path("/api/v1/me/rounds/{date}")
@RolesAllowed(Roles.CAREGIVER)
public class MyRoundsResource {
    private final PlanStore plans;
    private final Registers registers;
    private final CurrentCaller current;

    MyRoundsResource(PlanStore plans, Registers registers, CurrentCaller current) {
        this.registers = registers;
        this.plans = plans;
        this.current = current;
    }

    /** One for each centre that the caller works for on the date. */
    @GET
    @Produces(MediaType.APPLICATION_JSON)
    public Page<Round> readMyRounds(@PathParam("date") String date) {
        Caller caller = current.get();
        caller.requireCaregiver();
        LocalDate day = DayKey.dateOf(date);
        List<Round> rounds = caller.centres().stream()
                .sorted()
                .flatMap(centre -> published(caller, centre, day).stream())
                .flatMap(done -> done
                        .routeOf(caregiverOf(caller, done.day().centre().id()))
                        .map(route -> Round.of(
                                done,
                                route,
                                plans.done(new DayKey(
                                        caller.tenant(), done.day().centre().id(), day)),
                                registers.all(Register.SKILLS.of(caller.tenant()))))
                        .stream())
                .toList();
        return new Page<>(rounds, null);
    }

    @GET
    @Path("/calendar")
    public Response exportMyCalendar(
            @PathParam("date") String date,
            @QueryParam("centre") @Nullable String centre,
            @QueryParam("language") @Nullable String language) {
        Caller caller = current.get();
        caller.requireCaregiver();
        if (centre == null) {
            throw new InvalidInputException("centre", "is missing; it must be the id of a centre that you work for");
        }
        return published(caller, centre, DayKey.dateOf(date))
                .orElseThrow(() -> ProblemException.notFound("round"))
                .calendarOf(caregiverOf(caller, centre), Download.language(language));
    }

    private Optional<FinishedPlan> published(Caller caller, String centre, LocalDate date) {
        if (caller.caregiverIn(centre) == null) {
            return Optional.empty();
        }
        return Optional.ofNullable(plans.publishedOrNull(new DayKey(caller.tenant(), centre, date))
                        .await()
                        .indefinitely())
                .map(row -> FinishedPlan.of(row, plans));
    }

    private static String caregiverOf(Caller caller, String centre) {
        return Objects.requireNonNull(caller.caregiverIn(centre));
    }
}
