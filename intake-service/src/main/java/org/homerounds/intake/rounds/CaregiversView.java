package org.homerounds.intake.rounds;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.facts.VisitState;
import org.homerounds.intake.registers.Skill;
import org.homerounds.model.change.Reported;
import org.homerounds.model.day.Care;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Partners;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;

/** Cuts a published plan down to one caregiver's round. A field that is not named here never reaches them. */
final class CaregiversView {
    private static final List<String> OF_THE_DAY = List.of("date", "timeZone", "centre", "caregivers", "visits");
    private static final List<String> OF_THEMSELVES = List.of(
            "id",
            "name",
            "skills",
            "shift",
            "break",
            "otherBreaks",
            "owedBreak",
            "vehicle",
            "maxVisits",
            "maxOvertimeMinutes",
            "startLocation",
            "endLocation",
            "gender",
            "languages");
    private static final List<String> OF_A_VISIT = List.of(
            "id",
            "patient",
            "name",
            "address",
            "area",
            "location",
            "minutes",
            "skills",
            "windows",
            "load",
            "priority",
            "preferredLatestStart",
            "togetherWith",
            "after",
            "preferredLanguages",
            "service",
            "notes",
            "phone",
            "access");

    private static final Duration BEFORE_THE_ROUND = Duration.ofHours(2);
    private static final Duration AFTER_THE_ROUND = Duration.ofHours(4);

    private final DayState state;
    private final FinishedPlan published;
    private final String caregiver;
    private final Route planned;

    private CaregiversView(DayState state, FinishedPlan published, Route planned) {
        this.state = state;
        this.published = published;
        this.caregiver = planned.caregiver();
        this.planned = planned;
    }

    /** Empty if no published plan gives them a route. */
    static Optional<CaregiversView> of(DayState state, String caregiver) {
        FinishedPlan published = state.published();
        return published == null
                ? Optional.empty()
                : published.routeOf(caregiver).map(route -> new CaregiversView(state, published, route));
    }

    FinishedPlan published() {
        return published;
    }

    /** Less what an absence has taken from them since the plan was published. */
    Route route() {
        if (!isAbsent()) {
            return planned;
        }
        List<Stop> kept = new ArrayList<>(planned.stops().subList(0, Math.max(1, planned.keptStops())));
        kept.removeIf(this::isLost);
        Stream<Stop> made = planned.ahead().stream().filter(stop -> stop.kind() == StopKind.VISIT && !isLost(stop));
        return new Route(
                caregiver, Stream.concat(kept.stream(), made).toList(), Math.min(kept.size(), planned.keptStops()));
    }

    private boolean isLost(Stop stop) {
        return stop.kind() == StopKind.VISIT
                && published.booking(stop.place()).filter(state::isUncovered).isPresent();
    }

    Round round(List<Skill> skills) {
        Route route = route();
        Set<String> places = route.stops().stream().map(Stop::place).collect(Collectors.toSet());
        Set<String> own = route.visits().stream().map(Stop::place).collect(Collectors.toSet());
        // A break may lie at the door of a visit that is now another's.
        List<Visit> visits = published.day().visits().stream()
                .filter(visit -> places.contains(visit.id()))
                .map(visit -> own.contains(visit.id()) ? asListed(visit) : visit.withCare(Care.NONE))
                .toList();
        boolean mayEnter =
                !isAbsent() && !state.clock().isBefore(opens()) && state.clock().isBefore(keepUntil());
        boolean withheld = !mayEnter
                && !isAbsent()
                && visits.stream().anyMatch(visit -> visit.care().access() != null);
        Map<String, Round.Told> reports = reports(route);
        return new Round(
                published.id(),
                published.plan().travelSource(),
                document(visits, mayEnter),
                route,
                reports.keySet().stream()
                        .filter(visit -> requireNonNull(reports.get(visit)).state() == Reported.State.DONE)
                        .toList(),
                skillNames(visits, skills),
                partners(route),
                reports,
                isAbsent() ? true : null,
                withheld ? true : null,
                keepUntil());
    }

    private boolean isAbsent() {
        return !state.lists(caregiver) || state.facts().absenceOf(caregiver).isPresent();
    }

    /** A mended note or door code needs no new plan. The way into a home that is no longer visited is not told. */
    private Visit asListed(Visit visit) {
        Care former = visit.care();
        return visit.withCare(state.listed(visit)
                .map(Visit::care)
                .orElseGet(() -> new Care(former.service(), former.notes(), null, former.phone())));
    }

    private JsonNode document(List<Visit> visits, boolean mayEnter) {
        Day whole = published.day();
        Day own = whole.withTravel(null)
                .withCaregivers(List.of(whole.caregiver(caregiver)))
                .withVisits(visits);
        ObjectNode document = Json.read(DayJson.write(own), ObjectNode.class).retain(OF_THE_DAY);
        document.path("caregivers").forEach(item -> ((ObjectNode) item).retain(OF_THEMSELVES));
        document.path("visits").forEach(item -> {
            ObjectNode visit = ((ObjectNode) item).retain(OF_A_VISIT);
            if (!mayEnter) {
                visit.remove("access");
            }
        });
        return document;
    }

    private Map<String, Round.Told> reports(Route route) {
        ZoneId zone = state.list().timeZone();
        Map<String, Round.Told> reports = new LinkedHashMap<>();
        for (Stop stop : route.visits()) {
            VisitState told = state.states().get(stop.place());
            // The id may have gone to other care since the plan was made, and the report be of that.
            boolean same = state.visit(stop.place()).isEmpty()
                    || published.visit(stop.place()).flatMap(state::listed).isPresent();
            if (told != null && same) {
                reports.put(
                        stop.place(),
                        new Round.Told(
                                told.state(),
                                VisitState.in(zone, told.startedAt()),
                                VisitState.in(zone, told.endedAt()),
                                VisitState.in(zone, told.last().expectedStart()),
                                told.last().reason(),
                                told.caregiver().equals(caregiver) ? null : true));
            }
        }
        return reports;
    }

    private Map<String, List<String>> partners(Route route) {
        Map<String, List<Caregiver>> all = Partners.of(published.day(), published.plan());
        return route.visits().stream()
                .map(Stop::place)
                .filter(all::containsKey)
                .collect(Collectors.toMap(
                        visit -> visit,
                        visit -> requireNonNull(all.get(visit)).stream()
                                .map(partner -> requireNonNullElse(partner.name(), partner.id()))
                                .toList()));
    }

    private static Map<String, String> skillNames(List<Visit> visits, List<Skill> skills) {
        Set<String> needed =
                visits.stream().flatMap(visit -> visit.skills().stream()).collect(Collectors.toSet());
        Map<String, String> names = new TreeMap<>();
        for (Skill skill : skills) {
            if (skill.name() != null && needed.contains(skill.id())) {
                names.put(skill.id(), skill.name());
            }
        }
        return names;
    }

    /** The day of a round is its date, and longer for one that reaches into a night. */
    private OffsetDateTime opens() {
        return Collections.min(
                List.of(midnight(0), planned.stops().get(0).start().minus(BEFORE_THE_ROUND)),
                OffsetDateTime.timeLineOrder());
    }

    private OffsetDateTime keepUntil() {
        Stop last = planned.stops().get(planned.stops().size() - 1);
        return Collections.max(List.of(midnight(1), last.end().plus(AFTER_THE_ROUND)), OffsetDateTime.timeLineOrder());
    }

    private OffsetDateTime midnight(int daysOn) {
        Day day = published.day();
        return day.date().plusDays(daysOn).atStartOfDay(day.timeZone()).toOffsetDateTime();
    }
}
