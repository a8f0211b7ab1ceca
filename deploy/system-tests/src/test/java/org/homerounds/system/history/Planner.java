package org.homerounds.system.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.homerounds.model.change.Order;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Reply;

/** A planner at a page that is often out of date. */
final class Planner {
    private final History history;
    private final Ledger ledger;
    private final Api account;
    private final List<Draft> own = new ArrayList<>();
    private Draft shown;

    Planner(History history, Api account) {
        this.history = history;
        this.ledger = history.ledger;
        this.account = account;
    }

    String plan() {
        return search(new HashMap<>(Map.of("seed", history.random.nextInt(1000))), null, Set.of());
    }

    String replan() {
        Draft base = look();
        if (base == null) {
            return plan();
        }
        Map<String, Object> request = new HashMap<>(Map.of("basedOn", base.id(), "now", history.now));
        List<String> listed = ledger.get(history.day).get("caregivers").findValuesAsText("id");
        List<String> absent = new ArrayList<>(base.plan().absent());
        absent.retainAll(listed);
        Set<Object> takesBack = new HashSet<>();
        String id = history.any(Office.CAREGIVERS);
        if (absent.remove(id)) {
            takesBack.add(ledger.absent.get(id));
        } else if (listed.contains(id) && absent.size() < 2) {
            absent.add(id);
        }
        request.put("absent", absent);
        return search(request, base, takesBack);
    }

    private String search(Map<String, Object> request, Draft base, Set<Object> takesBack) {
        Reply reply = Office.call(account, "POST", history.day + "/plans", Office.quick(request));
        if (Office.RELEASED_ROUTES && reply.status() == 422) {
            return "refused";
        }
        JsonNode plan = history.office.ended(account, reply.expect(202));
        boolean ofPublished =
                ledger.published != null && plan.path("basedOn").asText().equals(ledger.published.id());
        if (base != null) {
            takesBack = new HashSet<>(takesBack);
            takesBack.addAll(base.takesBack());
        }
        Draft draft = made(Draft.of(plan, ofPublished ? ledger.published : base, takesBack));
        ledger.absent.forEach((id, absence) -> assertThat(draft.takesBack().contains(absence)
                        || draft.plan().routes().stream()
                                .filter(route -> route.caregiver().equals(id))
                                .flatMap(route -> route.ahead().stream())
                                .noneMatch(stop -> stop.kind() == StopKind.VISIT))
                .as("that a new plan gives no work to %s, who is absent", id)
                .isTrue());
        return request + " gives " + draft.id() + " from " + plan.path("basedOn");
    }

    /** Moves a visit to another round, or pins it where it is. */
    String edit() {
        Draft base = look();
        List<Pin> ahead = base == null
                ? List.of()
                : base.plan().routes().stream()
                        .flatMap(route -> route.ahead().stream()
                                .filter(stop -> stop.kind() == StopKind.VISIT
                                        && stop.start().isAfter(history.now))
                                .map(stop -> new Pin(stop.place(), route.caregiver(), null)))
                        .filter(pin -> base.plan().pins().stream()
                                .noneMatch(other -> other.visit().equals(pin.visit())))
                        .toList();
        if (ahead.isEmpty()) {
            return "nothing to move";
        }
        Pin pin = history.any(ahead);
        Route other = history.any(base.plan().routes());
        List<String> order =
                new ArrayList<>(other.visits().stream().map(Stop::place).toList());
        order.remove(pin.visit());
        order.add(pin.visit());
        Map<String, Object> edit = history.random.nextBoolean()
                ? Map.of(
                        "pins",
                        Stream.concat(base.plan().pins().stream(), Stream.of(pin))
                                .toList())
                : Map.of("routes", List.of(new Order(other.caregiver(), order)));
        Reply reply = Office.call(account, "POST", "/plans/" + base.id() + "/edits", edit);
        assertThat(reply.status()).as(reply.text()).isIn(201, 422);
        return edit + " of " + base.id() + " gives "
                + (reply.status() == 422
                        ? reply.text()
                        : made(Draft.of(reply.json(), base, Set.of())).id());
    }

    /** Mostly the newest, and sometimes one from long ago. */
    String publish() {
        if (own.isEmpty()) {
            plan();
        }
        Draft draft = history.random.nextInt(4) == 0 ? history.any(own) : own.get(own.size() - 1);
        if (draft == ledger.published) {
            return "is published";
        }
        String address = "/plans/" + draft.id() + "/publish";
        Reply reply = Office.call(account, "POST", address, null);
        List<JsonNode> warnings = reply.json().path("warnings").valueStream().toList();
        if (reply.status() != 200) {
            List<String> keys = new ArrayList<>(reply.expect(409).json().findValuesAsText("key"));
            if (keys.isEmpty() || history.random.nextInt(3) == 0) {
                return draft.id() + " is given up at " + reply.json().findValuesAsText("kind");
            }
            Office.call(account, "POST", address, Map.of("confirm", keys.subList(1, keys.size())))
                    .expect(409);
            Office.call(account, "POST", address, Map.of("confirm", keys)).expect(200);
            warnings.forEach(warning -> history.seen.add(warning.get("kind").asText()));
        }
        ledger.notePublished(history.step, draft, account, warnings);
        shown = draft;
        return draft.id() + " "
                + warnings.stream()
                        .map(warning -> warning.get("message").asText())
                        .toList();
    }

    private Draft look() {
        if (ledger.published != null && (shown == null || history.random.nextBoolean())) {
            shown = ledger.published;
        }
        return shown;
    }

    private Draft made(Draft draft) {
        own.add(draft);
        shown = draft;
        return draft;
    }
}
