package org.homerounds.intake.plans;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.http.Bodies;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.marks.Mark;
import org.homerounds.intake.marks.Marks;
import org.homerounds.intake.registers.Centres;
import org.homerounds.model.change.Change;
import org.homerounds.model.change.Changes;
import org.homerounds.model.validation.Faults;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** Which visits of a day are done. A caregiver marks their own, and a planner anyone's. */
@Path("/api/v1/centres/{centre}/days/{date}/marks")
@Produces(MediaType.APPLICATION_JSON)
public class MarksResource {
    /** How a visit stands after a call. */
    public record Marked(String visit, boolean done) {}

    private final Database database;
    private final PlanStore plans;
    private final CurrentCaller current;

    MarksResource(Database database, PlanStore plans, CurrentCaller current) {
        this.database = database;
        this.plans = plans;
        this.current = current;
    }

    /** All of them, the earliest first. */
    @GET
    @RolesAllowed({Roles.ADMIN, Roles.PLANNER})
    public Uni<Page<Mark>> listMarks(@PathParam("centre") String centre, @PathParam("date") String date) {
        return plans.marks(DayKey.of(current.get(), centre, date)).map(marks -> new Page<>(marks, null));
    }

    /** Mark a visit of the published plan as done, or take the mark off. Its id stays out of the address, and so of logs. */
    @POST
    @RolesAllowed({Roles.ADMIN, Roles.PLANNER, Roles.CAREGIVER})
    public Marked markVisit(
            @PathParam("centre") String centre, @PathParam("date") String date, byte @Nullable [] body) {
        Caller caller = current.get();
        boolean caregiver = !caller.plansFor(centre) && caller.caregiverIn(centre) != null;
        DayKey day =
                caregiver ? new DayKey(caller.tenant(), centre, DayKey.dateOf(date)) : DayKey.of(caller, centre, date);
        Marked wanted = read(body);
        Predicate<String> mayMarkFor = maker -> !caregiver || maker.equals(caller.caregiverIn(centre));
        PlanRow published = plans.publishedOrNull(day).await().indefinitely();
        Change.Booking booking = published == null
                ? null
                : Changes.bookings(published.plan().orElseThrow()).get(wanted.visit());
        Optional<String> maker =
                Optional.ofNullable(booking).map(Change.Booking::caregiver).filter(mayMarkFor);
        database.await(
                day.tenant(),
                session -> Centres.lock(session, day.tenant(), centre)
                        .chain(() -> PlanStore.publishedId(session, day))
                        .invoke(id -> {
                            if (!Objects.equals(id, published == null ? null : published.id)) {
                                throw new ProblemException(409, "A new plan was published just now. Try again.");
                            }
                        })
                        .chain(() -> Marks.of(session, day))
                        .chain(marks -> {
                            Optional<Mark> mark = marks.stream()
                                    .filter(own -> own.visit().equals(wanted.visit()))
                                    .findFirst();
                            if (mark.isPresent() ? !mayMarkFor.test(mark.get().caregiver()) : maker.isEmpty()) {
                                throw new ProblemException(
                                        404,
                                        caregiver
                                                ? "Your published round has no such visit. If you made it, tell your planner."
                                                : "No published plan of this day makes such a visit.");
                            }
                            if (wanted.done() == mark.isPresent()) {
                                return Uni.createFrom().voidItem();
                            }
                            return wanted.done()
                                    ? Marks.add(session, day, wanted.visit(), maker.orElseThrow())
                                    : Marks.remove(session, day, List.of(wanted.visit()));
                        }));
        return wanted;
    }

    private static Marked read(byte @Nullable [] body) {
        Faults faults = new Faults();
        JsonValue request = Bodies.parse(body, faults).object("visit", "done");
        Marked marked =
                new Marked(request.get("visit").text(), request.get("done").bool());
        faults.throwIfAny();
        return marked;
    }
}
