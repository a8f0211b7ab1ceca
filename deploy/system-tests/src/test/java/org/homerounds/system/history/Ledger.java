package org.homerounds.system.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.homerounds.model.change.Change;
import org.homerounds.model.change.Changes;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.system.stack.Api;

/** What has truly happened in a history, kept apart from the product and held against what it says after each step. */
final class Ledger {
    /** Each is a fact of its own, however like an earlier one. */
    record Absence(int step, OffsetDateTime from) {}

    record Pinned(int step, Pin pin) {}

    final Map<String, Absence> absent = new HashMap<>();
    final Map<String, Pinned> pins = new HashMap<>();

    /** By visit id, the care that each caregiver had before them when the product took their report of it. */
    final Map<String, Map<String, String>> done = new HashMap<>();

    /** The care that the registers ask for. */
    final Set<String> due = new HashSet<>();

    /** Care that a planner has chosen to do without on this day. */
    final Set<String> waived = new HashSet<>();

    /** The visits that may count as made with no report. */
    private final Set<String> vouchedFor = new HashSet<>();

    Draft published;
    Api publisher;

    private final Office office;
    private final String day;
    private final LocalDate date;

    Ledger(Office office, String day, LocalDate date) {
        this.office = office;
        this.day = day;
        this.date = date;
    }

    /** Who, and in which part of the day. No history has two visits of which both are the same. */
    static String care(JsonNode visit) {
        return visit.get("name").asText() + " at "
                + visit.at("/windows/0/earliestStart").asText();
    }

    /** @param warnings those that the planner was shown, and confirmed */
    void notePublished(int step, Draft draft, Api planner, List<JsonNode> warnings) {
        if (published != null
                && publisher != planner
                && !draft.comesFrom(published)
                && !Changes.between(published.plan(), draft.plan()).isEmpty()) {
            assertThat(warnings)
                    .as("the warning that the other planner's plan is replaced")
                    .anyMatch(warning -> warning.path("changes").size()
                            == Changes.between(published.plan(), draft.plan()).size());
        }
        absent.entrySet()
                .removeIf(fact -> draft.takesBack().contains(fact.getValue())
                        || names(warnings, "absence", "caregiver", fact.getKey()));
        pins.entrySet()
                .removeIf(fact -> draft.takesBack().contains(fact.getValue())
                        || names(warnings, "pin", "visit", fact.getKey())
                        || hasEnded(fact.getValue().pin(), draft));
        pins.values()
                .forEach(fact -> assertThat(draft.bookings().get(fact.pin().visit()))
                        .as("the pin %s", fact.pin())
                        .isNotNull()
                        .extracting(Change.Booking::caregiver)
                        .isEqualTo(fact.pin().caregiver()));
        draft.plan()
                .absent()
                .forEach(id ->
                        absent.putIfAbsent(id, new Absence(step, draft.plan().now())));
        draft.plan()
                .pins()
                .forEach(pin -> pins.merge(
                        pin.visit(),
                        new Pinned(step, pin),
                        (known, fresh) -> known.pin().equals(pin) ? known : fresh));
        for (Route route : draft.plan().routes()) {
            for (Stop stop : route.kept()) {
                Change.Booking told =
                        published == null ? null : published.bookings().get(stop.place());
                if (published == null
                        || (told != null && told.caregiver().equals(route.caregiver()))
                        || names(warnings, "past", "caregiver", route.caregiver())) {
                    vouchedFor.add(stop.place());
                }
            }
        }
        published = draft;
        publisher = planner;
    }

    private boolean hasEnded(Pin pin, Draft draft) {
        return draft.plan().absent().contains(pin.caregiver())
                || !list().containsKey(pin.visit())
                || get(day + (Office.RELEASED_ROUTES ? "/marks" : "/reports"))
                        .findValuesAsText("visit")
                        .contains(pin.visit())
                || draft.plan().routes().stream()
                        .flatMap(route -> route.kept().stream())
                        .anyMatch(stop -> stop.place().equals(pin.visit()));
    }

    private static boolean names(List<JsonNode> warnings, String kind, String field, String id) {
        return warnings.stream()
                .anyMatch(warning -> warning.get("kind").asText().equals(kind)
                        && warning.path(field).asText().equals(id));
    }

    void check(OffsetDateTime now) {
        Map<String, JsonNode> list = list();
        Map<String, JsonNode> rounds = new HashMap<>();
        office.phones.forEach((id, phone) -> rounds.put(
                id,
                Office.call(phone, "GET", "/me/rounds/" + date, null)
                        .expect(200)
                        .json()
                        .at("/items/0")));
        noAbsentCaregiverHasWorkAhead(rounds);
        noReportHasMoved(list);
        if (!Office.RELEASED_ROUTES) {
            allDueCareIsListedOrShownAsADifference(list);
            everyListedVisitIsMadePlannedOrShownAsLeftOut(list, rounds, now);
        }
    }

    private void noAbsentCaregiverHasWorkAhead(Map<String, JsonNode> rounds) {
        absent.forEach((id, absence) -> assertThat(visitsOf(rounds.get(id)))
                .as("the work ahead of %s, who is absent from %s", id, absence.from())
                .filteredOn(stop -> !isBegun(rounds.get(id), stop.get("place").asText()))
                .allMatch(stop -> absence.from() != null
                        && OffsetDateTime.parse(stop.get("start").asText()).isBefore(absence.from())));
    }

    private static boolean isBegun(JsonNode round, String visit) {
        return round.path("done").valueStream().anyMatch(id -> id.asText().equals(visit))
                || round.path("reports").path(visit).path("state").asText().equals("started");
    }

    private void noReportHasMoved(Map<String, JsonNode> list) {
        Map<String, String> marks = new HashMap<>();
        get(day + "/marks")
                .get("items")
                .forEach(mark -> marks.put(
                        mark.get("visit").asText(), mark.get("caregiver").asText()));
        done.values().removeIf(Map::isEmpty);
        assertThat(marks.keySet()).as("the visits that are done").isEqualTo(done.keySet());
        marks.forEach((visit, caregiver) -> {
            assertThat(done.get(visit)).containsKey(caregiver);
            if (list.containsKey(visit)) {
                assertThat(care(list.get(visit)))
                        .as("the care that is done as %s", visit)
                        .isEqualTo(done.get(visit).get(caregiver));
            }
        });
    }

    private void allDueCareIsListedOrShownAsADifference(Map<String, JsonNode> list) {
        Set<String> missing = new HashSet<>(due);
        missing.removeAll(waived);
        list.values().forEach(visit -> missing.remove(care(visit)));
        List<String> shown = get(day + "/differences")
                .get("items")
                .valueStream()
                .filter(difference -> difference.get("kind").asText().equals("visit-added"))
                .map(difference -> difference.get("name").asText())
                .toList();
        assertThat(missing)
                .as("due care that is not in the list")
                .allMatch(care -> shown.contains(care.split(" at ")[0]));
    }

    private void everyListedVisitIsMadePlannedOrShownAsLeftOut(
            Map<String, JsonNode> list, Map<String, JsonNode> rounds, OffsetDateTime now) {
        JsonNode progress = get(day + "/progress?now=" + now.toLocalTime());
        assertThat(progress.at("/facts/absent").findValuesAsText("caregiver"))
                .containsExactlyInAnyOrderElementsOf(absent.keySet());
        if (published == null) {
            return;
        }
        assertThat(progress.at("/published/id").asText()).isEqualTo(published.id());
        assertThat(progress.get("visits").findValuesAsText("visit"))
                .containsAll(list.keySet())
                .doesNotHaveDuplicates();
        for (JsonNode line : progress.get("visits")) {
            String id = line.get("visit").asText();
            String state = line.get("state").asText();
            if (!list.containsKey(id)
                    || line.path("alert").asText().matches("uncovered|not-made")
                    || state.equals("started")) {
                continue;
            }
            if (state.equals("done")) {
                assertThat(done).containsKey(id);
                continue;
            }
            JsonNode round = rounds.get(line.get("caregiver").asText());
            assertThat(round.at("/day/visits")
                            .valueStream()
                            .map(visit -> visit.get("id").asText() + care(visit)))
                    .as("the phone of whoever is to make %s", line)
                    .contains(id + care(list.get(id)));
            if (state.equals("assumed")) {
                assertThat(vouchedFor)
                        .as("%s, of which a caregiver was told or a planner warned", line)
                        .contains(id);
                assertThat(OffsetDateTime.parse(line.get("plannedStart").asText()))
                        .as("%s", line)
                        .isBefore(now);
            }
        }
    }

    static List<JsonNode> visitsOf(JsonNode round) {
        return round.at("/route/stops")
                .valueStream()
                .filter(stop -> stop.get("kind").asText().equals("visit"))
                .toList();
    }

    Map<String, JsonNode> list() {
        Map<String, JsonNode> visits = new LinkedHashMap<>();
        get(day).get("visits").forEach(visit -> visits.put(visit.get("id").asText(), visit));
        return visits;
    }

    JsonNode get(String path) {
        return Office.call(office.admin, "GET", path, null).expect(200).json();
    }
}
