package org.homerounds.system.stack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;

/**
 * A published day of a new centre, with an account for each of its two caregivers. The server goes by its real clock, so
 * the day lies in whichever time zone has the hour that a test needs.
 *
 * <p>Caregiver 1 has patients 1 to 5, an hour apart. Caregiver 2 joins them at patient 2, and then has patient 6.
 */
public record Workday(Day day, String plan) {
    private static final Set<String> ACCOUNTS = ConcurrentHashMap.newKeySet();

    /** Today, between 7 and 8, with a round from 9. */
    public static Workday thisMorning() {
        ZoneId zone = zoneWhereTheHourIs(7);
        return of(Days.newCentre(), LocalDate.now(zone).atTime(9, 0), zone).staffed();
    }

    /** Yesterday, between 1 and 2 in the night after it, with a round from 23. */
    public static Workday lastNight() {
        ZoneId zone = zoneWhereTheHourIs(1);
        return of(Days.newCentre(), LocalDate.now(zone).minusDays(1).atTime(23, 0), zone)
                .staffed();
    }

    public Workday dayAfter() {
        return of(day.centre().id(), day.date().plusDays(1).atTime(9, 0), day.timeZone());
    }

    /** It is made when it is first asked for. */
    public String account(String caregiver) {
        String account = day.centre().id() + "-" + caregiver;
        if (ACCOUNTS.add(account)) {
            Realm.newAccount(
                    account,
                    List.of("caregiver"),
                    List.of("/north/" + day.centre().id()),
                    caregiver);
        }
        return account;
    }

    /** The reports that the server has, in the order of their arrival. */
    public List<JsonNode> reports() {
        return Api.admin()
                .get(Days.path(day) + "/reports")
                .expect(200)
                .json()
                .get("items")
                .valueStream()
                .toList();
    }

    /** The same, each as its kind and visit. */
    public List<String> told() {
        return reports().stream()
                .map(report ->
                        report.get("kind").asText() + " " + report.get("visit").asText())
                .toList();
    }

    /** Plans the stored list anew, and publishes that whatever the warnings. */
    public String publish(String order) {
        String address =
                Api.admin().post(Days.path(day) + "/plans", order).expect(202).header("Location");
        String id = Api.admin()
                .ended(address.substring("/api/v1".length()))
                .get("id")
                .asText();
        Reply reply = Api.admin().post("/plans/" + id + "/publish", null);
        if (reply.status() == 409) {
            reply = Api.admin()
                    .post(
                            "/plans/" + id + "/publish",
                            Map.of("confirm", reply.json().findValuesAsText("key")));
        }
        reply.expect(200);
        return id;
    }

    private static ZoneId zoneWhereTheHourIs(int hour) {
        int ahead = Math.floorMod(hour - LocalTime.now(ZoneOffset.UTC).getHour() + 11, 24) - 11;
        return ZoneId.of(ahead == 0 ? "UTC" : "Etc/GMT%+d".formatted(-ahead));
    }

    private static Workday of(String centre, LocalDateTime start, ZoneId zone) {
        Day made = Days.of(centre, start.toLocalDate(), 10);
        Day day = Days.edited(made, document -> {
            document.put("timeZone", zone.getId());
            ArrayNode caregivers = document.putArray("caregivers");
            for (int c = 1; c <= 2; c++) {
                ObjectNode caregiver = caregivers.addObject().put("id", "c" + c).put("name", "Caregiver " + c);
                caregiver
                        .putObject("shift")
                        .put("start", start.minusMinutes(30).toString())
                        .put("end", start.plusHours(7).toString());
            }
            ArrayNode visits = document.putArray("visits");
            for (int v = 1; v <= 6; v++) {
                ObjectNode visit = visits.addObject()
                        .put("id", "v" + v)
                        .put("name", "Patient " + v)
                        .put("address", v + " Mill Lane")
                        .put("minutes", 20)
                        .put("service", "Washing and dressing")
                        .put("access", "Key safe " + v * 1111 + "#");
                visit.set("location", Json.tree(made.visits().get(v).location(), JsonNode.class));
                visit.putArray("allowedCaregivers").add(v < 6 ? "c1" : "c2");
                String time = start.plusHours(v - 1).toString();
                visit.putArray("windows").addObject().put("earliestStart", time).put("latestStart", time);
            }
            document.withObject("/visits/0")
                    .put("service", "Insulin")
                    .put("priority", "critical")
                    .put("notes", "Check blood sugar first.\nThe pen is in the <b>fridge</b>.")
                    .put("phone", "+49 (0) 555 0100 (son), 0555/0199");
            ObjectNode second = visits.get(1).deepCopy();
            second.put("id", "v2b").put("togetherWith", "v2");
            second.putArray("allowedCaregivers").add("c2");
            visits.add(second);
        });
        Api.admin().put(Days.path(day), day).expect(201);
        return new Workday(day, new Workday(day, "").publish("{\"seconds\": 0.3}"));
    }

    private Workday staffed() {
        Realm.addCentre(day.centre().id());
        return this;
    }
}
