package org.homerounds.system.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.homerounds.formats.json.Json;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Reply;

/** A caregiver's phone, which goes on with the round that it last saw and sends its reports when it has a signal. */
final class Phone {
    private record Waiting(Map<String, Object> report, String care) {}

    private final History history;
    private final String caregiver;
    private final Api account;
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private final Set<String> tapped = new HashSet<>();
    private JsonNode round = Json.object();

    Phone(History history, String caregiver, Api account) {
        this.history = history;
        this.caregiver = caregiver;
        this.account = account;
    }

    /** Mostly of the next visit, and now and then a stray one. */
    String report() {
        boolean signal = Office.RELEASED_ROUTES || history.random.nextInt(3) > 0;
        if (signal) {
            connect();
        }
        List<String> visits = Ledger.visitsOf(round).stream()
                .map(stop -> stop.get("place").asText())
                .toList();
        if (visits.isEmpty()) {
            return "has no round";
        }
        String visit = visits.stream()
                .filter(id -> !tapped.contains(id) && history.random.nextInt(6) > 0)
                .findFirst()
                .orElse(history.any(visits));
        String kind = history.any(
                Office.RELEASED_ROUTES
                        ? List.of("done", "done", "undo")
                        : List.of("started", "done", "done", "done", "not-made", "late", "undo"));
        tapped.add(visit);
        Map<String, Object> report = new HashMap<>(Map.of(
                "id", UUID.randomUUID(), "visit", visit, "kind", kind, "at", history.now, "plan", round.get("plan")));
        report.putAll(
                kind.equals("late")
                        ? Map.of("minutes", 25)
                        : kind.equals("not-made") ? Map.of("reason", "no-answer") : Map.of());
        JsonNode seen = round.at("/day/visits")
                .valueStream()
                .filter(each -> each.get("id").asText().equals(visit))
                .findFirst()
                .orElseThrow();
        waiting.add(new Waiting(report, Ledger.care(seen)));
        if (signal) {
            connect();
        }
        return caregiver + " " + kind + " " + visit + (signal ? "" : " with no signal");
    }

    void connect() {
        while (!waiting.isEmpty()) {
            send(waiting.remove());
        }
        round = Office.call(account, "GET", "/me/rounds/" + history.date, null)
                .expect(200)
                .json()
                .at("/items/0");
    }

    private void send(Waiting next) {
        String visit = (String) next.report.get("visit");
        Object kind = next.report.get("kind");
        Reply reply = Office.RELEASED_ROUTES
                ? Office.call(
                        account, "POST", history.day + "/marks", Map.of("visit", visit, "done", kind.equals("done")))
                : account.post(history.day + "/reports", next.report);
        if (reply.status() != 200) {
            // The one refusal that is right: the id has gone to other care since the phone saw it.
            assertThat(Office.RELEASED_ROUTES
                            || (reply.status() == 409
                                    && !Ledger.care(history.ledger.list().get(visit))
                                            .equals(next.care)))
                    .as(reply.text())
                    .isTrue();
            return;
        }
        Map<String, String> done = history.ledger.done.computeIfAbsent(visit, id -> new HashMap<>());
        if (kind.equals("done")) {
            done.put(caregiver, next.care);
        } else if (kind.equals("undo") || kind.equals("not-made")) {
            done.remove(caregiver);
        }
        if (!Office.RELEASED_ROUTES && history.random.nextInt(4) == 0) {
            account.post(history.day + "/reports", next.report).expect(200);
            assertThat(history.ledger.get(history.day + "/reports").findValuesAsText("id"))
                    .containsOnlyOnce(next.report.get("id").toString());
        }
    }
}
