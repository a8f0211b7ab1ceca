package org.homerounds.intake;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.formats.json.JsonDocument;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.Facts;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.facts.Report;
import org.homerounds.intake.facts.StartingPoint;
import org.homerounds.intake.facts.Wanted;
import org.homerounds.intake.plans.Origin;
import org.homerounds.intake.plans.PlanSummary;
import org.homerounds.intake.publishing.Publication;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.PlanStatus;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.model.validation.Faults;

/** A small day as it goes on, with no servers: two caregivers, and half-hour visits ten minutes apart. */
public final class Monday {
    public static final LocalDate DATE = LocalDate.of(2027, 1, 11);
    public static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

    public Day list = day("""
            {'id': 'a', 'patient': 'pa', 'name': 'Ada', 'access': 'Key safe 4711', 'penalty': 7, 'location': HOME, 'minutes': 30},
            {'id': 'b', 'patient': 'pb', 'name': 'Ben', 'priority': 'critical', 'location': HOME, 'minutes': 30,
             'windows': [{'earliestStart': '08:30', 'latestStart': '09:10'}]},
            {'id': 'c', 'patient': 'pc', 'name': 'Cem', 'location': HOME, 'minutes': 30},
            {'id': 'd', 'patient': 'pd', 'name': 'Dora', 'access': 'Door 0815', 'location': HOME, 'minutes': 30}""");
    public UUID revision = UUID.randomUUID();
    public Facts facts = Facts.NONE;
    public FinishedPlan published;
    public Instant clock = at("06:00").minusDays(3).toInstant();
    public final List<Report> reports = new ArrayList<>();

    public static Day day(String visits) {
        return DayJson.read("""
                {'date': '2027-01-11', 'timeZone': 'Europe/Berlin', 'centre': {'id': 'west', 'location': HOME},
                 'caregivers': [{'id': 'c1', 'name': 'Ines', 'shift': {'start': '08:00', 'end': '20:00'}},
                                {'id': 'c2', 'name': 'Omar', 'shift': {'start': '08:00', 'end': '20:00'}}],
                 'visits': [%s]}""".formatted(visits)
                .replace("HOME", "{'lat': 49.4, 'lon': 8.7}")
                .replace('\'', '"')
                .getBytes(StandardCharsets.UTF_8));
    }

    public static Day edited(Day day, Consumer<ObjectNode> change) {
        ObjectNode document = Json.read(DayJson.write(day), ObjectNode.class);
        change.accept(document);
        return DayJson.readStored(Json.write(document));
    }

    public static ObjectNode visit(ObjectNode document, int index) {
        return (ObjectNode) document.get("visits").get(index);
    }

    public static OffsetDateTime at(String time) {
        return DATE.atTime(LocalTime.parse(time)).atZone(ZONE).toOffsetDateTime();
    }

    public void edit(Consumer<ObjectNode> change) {
        list = edited(list, change);
        revision = UUID.randomUUID();
    }

    public DayState state() {
        return new DayState(revision, list, published, facts, List.copyOf(reports), clock);
    }

    /** @param rounds c1's and then c2's visits, a letter each, which start at 08:10, 08:50, 09:30 and 10:10 */
    public FinishedPlan plan(String... rounds) {
        return plan(new StartingPoint(Basis.NONE, null, Set.of()), rounds);
    }

    public FinishedPlan plan(StartingPoint start, String... rounds) {
        Basis basis = start.basis();
        List<Route> routes = new ArrayList<>();
        for (int c = 0; c < rounds.length; c++) {
            OffsetDateTime time = at("08:00");
            List<Stop> stops = new ArrayList<>(List.of(new Stop(StopKind.START, "start", 0, 0, time, 0, time, time)));
            for (char visit : rounds[c].toCharArray()) {
                time = time.plusMinutes(10);
                stops.add(new Stop(StopKind.VISIT, "" + visit, 600, 0, time, 0, time, time.plusMinutes(30)));
                time = time.plusMinutes(30);
            }
            time = time.plusMinutes(10);
            stops.add(new Stop(StopKind.END, "end", 600, 0, time, 0, time, time));
            long kept = stops.stream()
                    .filter(stop -> basis.now() != null && stop.start().isBefore(basis.now()))
                    .count();
            if (!rounds[c].isEmpty()) {
                routes.add(new Route(
                        "c" + (c + 1),
                        stops,
                        (int) kept,
                        stops.stream()
                                .limit(kept)
                                .map(Stop::place)
                                .filter(state()::isBegun)
                                .toList()));
            }
        }
        List<Unvisited> left = list.visits().stream()
                .filter(visit -> !String.join("", rounds).contains(visit.id()))
                .map(visit -> new Unvisited(visit.id(), Reason.CROWDED_OUT, ""))
                .toList();
        Plan plan = new Plan("given", routes, left, null, null, basis.now(), basis.absent(), basis.pins(), List.of());
        UUID basedOn = start.follows() == null ? null : start.follows().id();
        return new FinishedPlan(summary(UUID.randomUUID(), revision, basedOn, null), list, plan, start.settles());
    }

    public FinishedPlan publish(FinishedPlan plan, String account) {
        Publication publication = new Publication(state(), plan, true, account);
        facts = publication.facts();
        reports.addAll(publication.plannedAgain());
        PlanSummary was = plan.summary();
        published = new FinishedPlan(
                summary(was.id(), was.dayRevision(), was.basedOn(), account), plan.day(), plan.plan(), plan.settles());
        return published;
    }

    public StartingPoint request(FinishedPlan basedOn, String json) {
        byte[] body = json.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        Wanted wanted = Wanted.read(JsonDocument.parse(body, new Faults()), list);
        return StartingPoint.ofSearch(state(), basedOn, basedOn == published, wanted);
    }

    /** A late one's time is when it is expected, and one that is not made found no answer. */
    public void report(String caregiver, String visit, Report.Kind kind, String time) {
        Instant at = time == null ? null : at(time).toInstant();
        boolean late = kind == Report.Kind.LATE;
        reports.add(new Report(
                UUID.randomUUID(),
                DATE,
                visit,
                caregiver,
                kind,
                late ? null : at,
                late ? at : null,
                kind == Report.Kind.NOT_MADE ? Report.Reason.NO_ANSWER : null,
                null,
                caregiver,
                clock.plusSeconds(reports.size())));
    }

    private PlanSummary summary(UUID id, UUID ofRevision, UUID basedOn, String publisher) {
        return new PlanSummary(
                id,
                "west",
                DATE,
                ofRevision,
                PlanStatus.DONE,
                1,
                clock,
                clock,
                publisher == null ? null : clock,
                null,
                null,
                Origin.SEARCH,
                basedOn,
                publisher);
    }
}
