package org.homerounds.intake.rounds;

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
import java.util.Optional;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.http.Download;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.plans.DayStates;
import org.homerounds.intake.plans.PlanFiles;
import org.homerounds.intake.plans.Snapshot;
import org.homerounds.intake.registers.Register;
import org.homerounds.intake.registers.Registers;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.jspecify.annotations.Nullable;

/** A caregiver's own published rounds. Ids are a centre's own, so each centre is asked for the caller's id there. */
@Path("/api/v1/me")
@RolesAllowed(Roles.CAREGIVER)
public class MyRoundsResource {
    /** @param absent true where they are absent from a published day, in which they may then have no round at all */
    public record Rounds(List<Round> items, @Nullable Boolean absent) {}

    /** Who the caller is in one centre's published day. */
    private record Post(DayState state, String caregiver) {
        Optional<CaregiversView> view() {
            return CaregiversView.of(state, caregiver);
        }

        boolean isAbsent() {
            return state.facts().absenceOf(caregiver).isPresent();
        }
    }

    private final DayStates days;
    private final Registers registers;
    private final CurrentCaller current;

    MyRoundsResource(DayStates days, Registers registers, CurrentCaller current) {
        this.days = days;
        this.registers = registers;
        this.current = current;
    }

    /** One for each centre that the caller works for on the date. */
    @GET
    @Path("/rounds/{date}")
    @Produces(MediaType.APPLICATION_JSON)
    public Rounds readMyRounds(@PathParam("date") String date) {
        Caller caller = caregiver();
        List<Post> posts = posts(caller, DayKey.dateOf(date));
        List<Round> rounds = posts.stream()
                .flatMap(post -> post.view().stream())
                .map(view -> view.round(registers.all(Register.SKILLS.of(caller.tenant()))))
                .toList();
        return new Rounds(rounds, posts.stream().anyMatch(Post::isAbsent) ? true : null);
    }

    @GET
    @Path("/rounds/{date}/calendar")
    public Response exportMyCalendar(
            @PathParam("date") String date,
            @QueryParam("centre") @Nullable String centre,
            @QueryParam("language") @Nullable String language) {
        Caller caller = caregiver();
        if (centre == null) {
            throw new InvalidInputException("centre", "is missing; it must be the id of a centre that you work for");
        }
        CaregiversView view = post(caller, centre, DayKey.dateOf(date))
                .flatMap(Post::view)
                .orElseThrow(() -> ProblemException.notFound("round"));
        return PlanFiles.calendar(view.published(), view.route(), Download.language(language));
    }

    /** One for each published day of each of the caller's centres, in the seven days from the date. */
    @GET
    @Path("/weeks/{date}")
    @Produces(MediaType.APPLICATION_JSON)
    public Page<DayAhead> readMyWeek(@PathParam("date") String date) {
        Caller caller = caregiver();
        LocalDate first = DayKey.dateOf(date);
        return new Page<>(
                first.datesUntil(first.plusWeeks(1))
                        .flatMap(day -> posts(caller, day).stream())
                        .map(post -> DayAhead.of(post.state, post.caregiver))
                        .toList(),
                null);
    }

    private List<Post> posts(Caller caller, LocalDate date) {
        return caller.centres().stream()
                .sorted()
                .flatMap(centre -> post(caller, centre, date).stream())
                .toList();
    }

    private Optional<Post> post(Caller caller, String centre, LocalDate date) {
        String caregiver = caller.caregiverIn(centre);
        if (caregiver == null) {
            return Optional.empty();
        }
        Snapshot snapshot = days.read(new DayKey(caller.tenant(), centre, date));
        return snapshot.isPublished() ? Optional.of(new Post(snapshot.state(), caregiver)) : Optional.empty();
    }

    private Caller caregiver() {
        Caller caller = current.get();
        caller.requireCaregiver();
        return caller;
    }
}
