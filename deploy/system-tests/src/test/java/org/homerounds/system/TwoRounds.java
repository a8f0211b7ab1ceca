package org.homerounds.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Tab;

/** A small day whose best plan is known, and the steps that the tests of the planner's page share. */
final class TwoRounds {
    private TwoRounds() {}

    /** Caregiver 1 alone may go to patients 1 and 2, and 2 alone to 4 and 5. Patient 3 prefers 1, and 6 prefers 2. */
    static Day day(String centre) {
        Day made = Days.of(centre, LocalDate.of(2100, 1, 1).plusDays(new Random().nextInt(1_000_000)), 10);
        List<Visit> homes = made.visits();
        return Days.edited(made, document -> {
            ArrayNode caregivers = document.putArray("caregivers");
            for (int c = 1; c <= 2; c++) {
                ObjectNode caregiver = caregivers.addObject().put("id", "c" + c).put("name", "Caregiver " + c);
                caregiver.putArray("skills").add("of-" + c);
                caregiver.putObject("shift").put("start", "08:00").put("end", "17:00");
                caregiver
                        .putObject("break")
                        .put("earliestStart", "11:00")
                        .put("latestStart", "13:00")
                        .put("minutes", 30);
            }
            ArrayNode visits = document.putArray("visits");
            List<String> windows = List.of("09:00-09:10", "10:00-10:30", "13:00-16:00");
            for (int v = 0; v < 6; v++) {
                ObjectNode visit = visits.addObject()
                        .put("id", "v" + (v + 1))
                        .put("name", "Patient " + (v + 1))
                        .put("minutes", 30);
                visit.set("location", Json.tree(homes.get(v).location(), JsonNode.class));
                String[] window = windows.get(v % 3).split("-");
                visit.putArray("windows")
                        .addObject()
                        .put("earliestStart", window[0])
                        .put("latestStart", window[1]);
                visit.putArray(v % 3 == 2 ? "preferredCaregivers" : "skills")
                        .add((v % 3 == 2 ? "c" : "of-") + (1 + v / 3));
            }
        });
    }

    /** The same day, of a new centre in whose time zone it is now past 11:00: two visits of each round are due. */
    static Day underWay() {
        int ahead = 11 - LocalTime.now(ZoneOffset.UTC).getHour();
        ZoneId zone = ZoneId.of("Etc/GMT%+d".formatted(-ahead));
        return Days.edited(
                day(Days.newCentre()),
                document -> document.put("timeZone", zone.getId())
                        .put("date", LocalDate.now(zone).toString()));
    }

    static Day published(Day day) {
        publish(Api.admin().plan(day));
        return day;
    }

    static void publish(JsonNode plan) {
        Api.admin().post("/plans/" + plan.get("id").asText() + "/publish", null).expect(200);
    }

    /** With further fields as names and values in turn. */
    static void report(Day day, String visit, String kind, Object... more) {
        Map<Object, Object> report = new HashMap<>(Map.of("id", UUID.randomUUID(), "visit", visit, "kind", kind));
        for (int i = 0; i < more.length; i += 2) {
            report.put(more[i], more[i + 1]);
        }
        Api.admin().post(Days.path(day) + "/reports", report).expect(200);
    }

    static void assertPublished(Tab tab) {
        assertThat(tab.page.locator(".toolbar")).containsText("Published");
    }

    /** Presses a button that starts a search, and waits for its plan. */
    static void search(Tab tab, String button) {
        Locator plans = tab.page.locator("aside section:has(h2:text('Plans of this day')) li");
        int before = plans.count();
        tab.button(button).click();
        assertThat(plans).hasCount(before + 1);
        assertThat(plans.first().locator("[aria-pressed=true]")).containsText("visited");
        assertThat(tab.button("Publish")).isVisible();
    }

    static Tab opened(Day day) {
        return opened("north-admin", day);
    }

    static Tab opened(String account, Day day) {
        Tab tab = Tab.atDesk(account, Tab.addressOf("day", day));
        assertThat(tab.button("Something has changed…")).isVisible();
        return tab;
    }

    static Locator bar(Tab tab, String caregiver, String patient) {
        return tab.page.locator(".lane[data-caregiver=" + caregiver + "] .visit[title$='" + patient + "']");
    }

    /** Leaves the button down. */
    static void carry(Locator bar, Locator to, double share) {
        bar.hover();
        bar.page().mouse().down();
        BoundingBox box = to.boundingBox();
        bar.page().mouse().move(box.x + share * box.width, box.y + box.height / 2);
    }

    static JsonNode newest(Day day) {
        return Api.admin()
                .ended("/plans/"
                        + Api.admin().get(Days.path(day) + "/plans").each("id").get(0));
    }
}
