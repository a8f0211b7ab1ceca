package org.homerounds.system.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.compatibility.Losses;
import org.homerounds.formats.json.Json;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Reply;

/** All that a stack's API tells of what it has stored, found by following its lists. */
final class Answers {
    private record Question(String account, String path) {}

    private final Map<Question, JsonNode> answers = new LinkedHashMap<>();

    private Answers() {}

    static Answers ofTheStack() {
        Answers all = new Answers();
        for (String admin : List.of("north-admin", "south-admin")) {
            all.new Walk(admin).tenant();
        }
        Walk planner = all.new Walk("north-planner");
        List.of("/me", "/centres", History.DAY, "/board/" + History.DATE).forEach(planner::ask);
        Walk caregiver = all.new Walk("north-caregiver");
        List.of("/me", "/me/rounds/" + History.DATE, "/me/rounds/" + History.DATE.minusWeeks(1))
                .forEach(caregiver::ask);
        Walk admin = all.new Walk("north-admin");
        List.of("p1", "twice").forEach(patient -> admin.ask("/centres/demo/patients/" + patient + "/data"));
        return all;
    }

    /** Asks the same of the stack that runs now. */
    List<String> lostSince() {
        Map<String, Api> accounts = new HashMap<>();
        List<String> losses = new ArrayList<>();
        answers.forEach((question, released) -> {
            Reply reply = accounts.computeIfAbsent(question.account(), History::signIn)
                    .get(question.path());
            Losses.between(released, gistOf(question.path(), reply)).stream()
                    .limit(3)
                    .forEach(loss -> losses.add(question.account() + " " + question.path() + ": " + loss));
        });
        return losses;
    }

    @Override
    public String toString() {
        return answers.values().toString();
    }

    /** Of a file, which may gain columns, only that it is still made. */
    private static ObjectNode gistOf(String path, Reply reply) {
        ObjectNode gist = Json.object().put("status", reply.status());
        if (!reply.header("ETag").isEmpty()) {
            gist.put("tag", reply.header("ETag"));
        }
        if (reply.header("Content-Type").contains("json")) {
            gist.set("body", reply.json());
        }
        if (path.equals("/me")) {
            // These two are sets.
            for (String field : List.of("roles", "centres")) {
                List<String> sorted = gist.path("body")
                        .path(field)
                        .valueStream()
                        .map(JsonNode::asText)
                        .sorted()
                        .toList();
                gist.withObject("/body").put(field, sorted.toString());
            }
        }
        return gist;
    }

    private final class Walk {
        private final String account;
        private final Api api;

        Walk(String account) {
            this.account = account;
            this.api = History.signIn(account);
        }

        void tenant() {
            List.of("/me", "/skills", "/services").forEach(this::ask);
            for (JsonNode entry : ask("/centres").get("items")) {
                String centre = "/centres/" + entry.get("id").asText();
                ask(centre);
                for (String register : List.of("/patients", "/caregivers", "/vehicles")) {
                    list(centre + register + "?");
                    list(centre + register + "?retired=true&");
                }
                list(centre + "/days?")
                        .forEach(day -> day(centre + "/days/" + day.get("date").asText()));
            }
            list("/audit?until=" + Instant.now() + "&");
        }

        private void day(String day) {
            List.of("", "/marks").forEach(part -> ask(day + part));
            for (JsonNode summary : list(day + "/plans?")) {
                String plan = "/plans/" + summary.get("id").asText();
                List.of("", "/day").forEach(part -> ask(plan + part));
                if (summary.get("status").asText().equals("done")) {
                    ask("/maps" + plan);
                    if (day.equals(History.DAY)) {
                        List.of("/changes", "/workbook", "/csv", "/calendar", "/matrix/text")
                                .forEach(part -> askIfGiven(plan + part));
                    }
                }
            }
        }

        private List<JsonNode> list(String query) {
            List<JsonNode> items = new ArrayList<>();
            for (int offset = 0; offset >= 0; ) {
                JsonNode page = ask(query + "limit=500&offset=" + offset);
                page.get("items").forEach(items::add);
                offset = page.path("nextOffset").asInt(-1);
            }
            return items;
        }

        JsonNode ask(String path) {
            return keep(path, api.get(path).expect(200));
        }

        /** A first plan has no changes, and an edited one no matrix of its own. */
        private void askIfGiven(String path) {
            Reply reply = api.get(path);
            if (reply.status() == 200) {
                keep(path, reply);
            }
        }

        private JsonNode keep(String path, Reply reply) {
            ObjectNode gist = gistOf(path, reply);
            answers.put(new Question(account, path), gist);
            return gist.path("body");
        }
    }
}
