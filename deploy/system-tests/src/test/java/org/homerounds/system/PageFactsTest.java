package org.homerounds.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.system.TwoRounds.assertPublished;
import static org.homerounds.system.TwoRounds.bar;
import static org.homerounds.system.TwoRounds.day;
import static org.homerounds.system.TwoRounds.newest;
import static org.homerounds.system.TwoRounds.opened;
import static org.homerounds.system.TwoRounds.publish;
import static org.homerounds.system.TwoRounds.published;
import static org.homerounds.system.TwoRounds.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.Test;

/** What has happened stays with the day, whichever button the planner presses next. */
class PageFactsTest {
    @Test
    void anAbsenceAPinAndThePastOutlastAnEditOfTheListUntilEachIsTakenBack() {
        Day day = published(day(Days.newCentre()));
        try (Tab tab = opened(day)) {
            bar(tab, "c2", "Patient 6").click();
            tab.button("Pin").click();
            tab.button("Save").click();
            tab.button("‹ All routes").click();
            fallIll(tab);
            tab.button("Publish").click();
            assertPublished(tab);

            lengthenAVisit(tab);
            Locator facts = tab.page.locator(".facts");
            assertThat(facts).containsText("What is done or under way at 11:20 stays.");
            assertThat(facts).containsText("Caregiver 1 is absent from 11:20.");
            assertThat(facts).containsText("Patient 6 is pinned to Caregiver 2");
            tab.assertAccessible();
            search(tab, "Plan again");

            assertThat(bar(tab, "c2", "Patient 3")).isVisible();
            assertThat(bar(tab, "c2", "Patient 6")).hasClass(Pattern.compile("pinned"));
            assertThat(bar(tab, "c1", "Patient 2")).hasClass(Pattern.compile("past"));

            search(tab, "Take back: Caregiver 1 is absent from 11:20.");
            assertThat(facts).containsText("Caregiver 1 is back at work.");
            search(tab, "Take back: Patient 6 is pinned to Caregiver 2 at 13:00.");
            search(tab, "Plan the whole day afresh: What is done or under way at 11:20 stays.");
            JsonNode plan = newest(day);
            assertThat(plan.path("absent")).isEmpty();
            assertThat(plan.path("pins")).isEmpty();
            assertThat(plan.has("now")).isFalse();
        }
    }

    @Test
    void anAbsenceThatIsNotPublishedOutlastsAnEditOfTheListAndAReload() {
        Day day = day(Days.newCentre());
        Api.admin().plan(day);
        try (Tab tab = opened(day)) {
            fallIll(tab);
            lengthenAVisit(tab);
            tab.page.reload();
            assertThat(tab.page.locator(".facts"))
                    .containsText(Pattern.compile("Caregiver 1 is absent from 11:20.\\s+Not published"));
            search(tab, "Plan");

            assertThat(bar(tab, "c2", "Patient 3")).isVisible();
            assertThat(newest(day).at("/absent/0").asText()).isEqualTo("c1");
        }
    }

    @Test
    void someoneWhoWasTickedByMistakeGetsTheirRoundBackAndAMissedVisitStaysMissed() {
        Day day = published(day(Days.newCentre()));
        try (Tab tab = opened(day)) {
            tab.button("Something has changed…").click();
            tab.field("The time now").fill("11:20");
            tab.field("Caregiver 1").check();
            tab.page.getByLabel(Pattern.compile("Caregiver 1 · Patient 2")).check();
            search(tab, "Plan the rest of the day");
            search(tab, "Take back: Caregiver 1 is absent from 11:20.");

            assertThat(bar(tab, "c1", "Patient 3")).isVisible();
            assertThat(tab.page.locator(".left-out")).containsText("Patient 2");
        }
    }

    @Test
    void changesInTheRegistersAreShownAndAppliedOrDeclinedAndTheDaysOwnEditStays() {
        Day day = Days.ofNewCentre(3);
        String centre = "/centres/" + day.centre().id();
        String tag = Api.admin().put(Days.path(day), day).expect(201).header("ETag");
        for (int n = 1; n <= 2; n++) {
            Api.admin().put(centre + "/caregivers/c" + n, caregiver(n)).expect(201);
            Api.admin().put(centre + "/patients/p" + n, patient(day, n)).expect(201);
        }
        Api.admin().post(Days.path(day) + "/fill", null, "If-Match", tag).expect(200);
        ObjectNode list = (ObjectNode) Api.admin().get(Days.path(day)).json();
        list.withObject("/visits/0").put("minutes", 55);
        Api.admin().put(Days.path(day), list).expect(200);
        Api.admin().post(Days.path(day) + "/plans", Map.of("seconds", 0.3)).expect(202);
        JsonNode first = newest(day);
        publish(first);
        String ill = first.at("/routes/0/caregiver").asText();

        ObjectNode away =
                (ObjectNode) Api.admin().get(centre + "/caregivers/" + ill).json();
        away.withArray("absences").addObject().put("from", "" + day.date()).put("until", "" + day.date());
        Api.admin().put(centre + "/caregivers/" + ill, away).expect(200);
        ObjectNode moved = (ObjectNode) Api.admin().get(centre + "/patients/p1").json();
        Api.admin()
                .put(centre + "/patients/p1", moved.put("access", "Code 9753").put("phone", "555 0102"))
                .expect(200);
        ObjectNode gone = (ObjectNode) Api.admin().get(centre + "/patients/p2").json();
        Api.admin().put(centre + "/patients/p2", gone.put("retired", true)).expect(200);

        try (Tab tab = opened(day)) {
            Locator side = tab.page.locator("aside");
            assertThat(side).containsText("3 changes in the registers have not reached this day.");
            assertThat(side).not().containsText("Everyone is visited");
            tab.button("Review the changes").click();
            Locator dialog = tab.page.locator("dialog");
            assertThat(dialog).containsText(away.get("name").asText() + " is absent on this day.");
            assertThat(dialog).containsText("How to get in: changed");
            assertThat(dialog).containsText("555 0101 → 555 0102");
            assertThat(dialog).not().containsText(Pattern.compile("9753|2468"));
            tab.page.getByLabel(Pattern.compile("Patient 2.* is retired")).uncheck();
            tab.assertAccessible();
            tab.button("Apply 2, decline 1").click();

            assertThat(tab.page.locator(".gaps")).containsText("with an absent caregiver");
            assertThat(tab.button("Review the changes")).hasCount(0);
            JsonNode visits = Api.admin().get(Days.path(day)).json().get("visits");
            assertThat(visits).hasSize(2);
            assertThat(visits.at("/0/minutes").asInt()).isEqualTo(55);
            assertThat(visits.at("/0/access").asText()).isEqualTo("Code 9753");
            search(tab, "Bring the plan up to date");
            assertThat(tab.page.locator(".lane[data-caregiver=" + ill + "] .visit"))
                    .hasCount(0);
            tab.button("Publish").click();
            assertThat(side).containsText("Everyone is visited.");
        }
    }

    private static void fallIll(Tab tab) {
        tab.button("Something has changed…").click();
        tab.field("The time now").fill("11:20");
        tab.field("Caregiver 1").check();
        search(tab, "Plan the rest of the day");
    }

    private static void lengthenAVisit(Tab tab) {
        tab.button("Edit list").click();
        tab.field("Minutes, Row 4").fill("35");
        tab.button("Save the list").click();
        assertThat(tab.page.locator("aside")).containsText("The list has changed since");
    }

    private static Map<String, Object> caregiver(int n) {
        return Map.of(
                "id",
                "c" + n,
                "name",
                "Caregiver " + n,
                "skills",
                List.of("nursing"),
                "shifts",
                List.of(Map.of("days", List.of("mon"), "start", "08:00", "end", "16:00")));
    }

    private static Map<String, Object> patient(Day day, int n) {
        return Map.of(
                "id",
                "p" + n,
                "name",
                "Patient " + n,
                "location",
                day.visits().get(n).location(),
                "access",
                "Code 2468",
                "phone",
                "555 0101",
                "standingVisits",
                List.of(Map.of("days", List.of("mon"), "service", "wound-care")));
    }
}
