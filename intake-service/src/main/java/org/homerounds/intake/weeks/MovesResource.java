package org.homerounds.intake.weeks;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.days.DayLists;
import org.homerounds.intake.days.ListChange;
import org.homerounds.intake.http.Bodies;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.plans.CurrentPlans;
import org.homerounds.intake.plans.PlanRequests;
import org.homerounds.intake.plans.PlanSummary;
import org.homerounds.intake.plans.Snapshot;
import org.homerounds.model.day.Visit;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.jspecify.annotations.Nullable;

/** Moves a movable visit to another day of its week. */
@Path("/api/v1/centres/{centre}/days/{date}/moves")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
@Produces(MediaType.APPLICATION_JSON)
public class MovesResource {
    private final StoredDays.Reader reader;
    private final DayLists lists;
    private final CurrentPlans plans;
    private final PlanRequests requests;
    private final CurrentCaller current;

    /** A visit with the dates that it can go to. */
    public record Line(String visit, List<LocalDate> movesTo) {}

    MovesResource(
            StoredDays.Reader reader,
            DayLists lists,
            CurrentPlans plans,
            PlanRequests requests,
            CurrentCaller current) {
        this.reader = reader;
        this.lists = lists;
        this.plans = plans;
        this.requests = requests;
        this.current = current;
    }

    @GET
    public Page<Line> listMoves(@PathParam("centre") String centre, @PathParam("date") String date) {
        DayKey key = DayKey.of(current.get(), centre, date);
        Span week = Span.of(key).wholeWeeks();
        return new Page<>(
                reader.read(week).movableWithin(week).targetsFrom(key.date()).entrySet().stream()
                        .map(visit -> new Line(visit.getKey(), visit.getValue()))
                        .toList(),
                null);
    }

    @POST
    public Page<PlanSummary> moveVisit(
            @PathParam("centre") String centre, @PathParam("date") String date, byte @Nullable [] body) {
        DayKey key = DayKey.of(current.get(), centre, date);
        Faults faults = new Faults();
        JsonValue request = Bodies.parse(body, faults).object("visit", "to");
        String visit = request.get("visit").text();
        LocalDate to = CommonValues.date(request.get("to"));
        faults.throwIfAny();
        Span week = Span.of(key).wholeWeeks();
        List<Snapshot> changed = reader.change(week, stored -> move(week, stored, visit, key.date(), to));
        Map<LocalDate, CurrentPlans.Choice> current = plans.of(week);
        return new Page<>(
                changed.stream()
                        .flatMap(day -> Stream.ofNullable(
                                        current.getOrDefault(day.key().date(), CurrentPlans.Choice.NONE)
                                                .shown())
                                .flatMap(shown -> requests.catchUp(day, shown).stream()))
                        .toList(),
                null);
    }

    private List<Snapshot> move(Span week, StoredDays stored, String visit, LocalDate from, LocalDate to) {
        Snapshot source = stored.on(from);
        List<LocalDate> targets = stored.movableWithin(week).targetsFrom(from).get(visit);
        if (targets == null) {
            throw new InvalidInputException(
                    "visit",
                    "cannot move; it must be a movable visit that is not made or edited, with another day that is filled and open to it");
        }
        if (!targets.contains(to)) {
            throw new InvalidInputException(
                    "to",
                    "must be one of "
                            + targets.stream().map(LocalDate::toString).collect(Collectors.joining(", ")));
        }
        List<Visit> visits = stored.caseload.movablesAround(from).stream()
                .map(movable -> stored.caseload.visitsOf(movable, to))
                .filter(own -> own.stream().anyMatch(one -> one.id().equals(visit)))
                .findFirst()
                .orElseThrow();
        lists.store(List.of(
                lists.rewrite(
                        source,
                        new ListChange(List.of(), visits.stream().map(Visit::id).collect(Collectors.toSet()))),
                lists.rewrite(stored.on(to), new ListChange(visits, Set.of()))));
        return List.of(source, stored.on(to));
    }
}
