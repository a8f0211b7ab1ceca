package org.homerounds.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.homerounds.system.TwoRounds.bar;
import static org.homerounds.system.TwoRounds.carry;
import static org.homerounds.system.TwoRounds.day;
import static org.homerounds.system.TwoRounds.newest;
import static org.homerounds.system.TwoRounds.opened;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.Test;

/** A planner changes a plan by hand, replans a day, and reads why a visit is left out. */
class PageChangesTest {
    @Test
    void aDraggedVisitShowsItsTimeCostAndBrokenRulesAndIsPinnedAndPlannedAround() {
        Day day = day(Days.newCentre());
        Api.admin().plan(day);
        try (Tab tab = opened(day)) {
            Locator tip = tab.page.locator(".drag-tip");
            carry(bar(tab, "c1", "Patient 1"), bar(tab, "c2", "Patient 6"), 0.9);
            assertThat(tip).containsText("Caregiver 2 lacks a skill for Patient 1.");
            assertThat(tip).containsText("Patient 1 starts outside its window.");
            tab.assertAccessible();
            tab.page.mouse().up();
            assertThat(tab.page.locator(".broken")).containsText("2 rules are broken");
            tab.assertAccessible();
            tab.button("Undo").click();
            assertThat(tab.page.locator(".broken")).hasCount(0);

            carry(bar(tab, "c1", "Patient 3"), bar(tab, "c2", "Patient 6"), 0.9);
            assertThat(tip).containsText(Pattern.compile("Caregiver 2 · 13:\\d\\d ·\\s+cost \\+\\d+ min"));
            tab.page.mouse().up();
            assertThat(bar(tab, "c2", "Patient 3")).isVisible();
            tab.button("Earlier").click();
            assertThat(tab.page.locator(".timetable button.line").nth(2)).containsText("Patient 3");
            tab.button("Pin").click();
            assertThat(tab.page.locator(".timetable")).containsText("Pinned");
            tab.assertAccessible();
            tab.page.waitForResponse(
                    response -> response.status() == 202, tab.button("Plan again around the pins")::click);
            newest(day);
            assertThat(tab.button("Publish")).isVisible();

            assertThat(bar(tab, "c2", "Patient 3")).hasClass(Pattern.compile("pinned"));
            JsonNode plan = newest(day);
            Assertions.assertThat(plan.get("origin").asText()).isEqualTo("search");
            Assertions.assertThat(plan.at("/pins/0/caregiver").asText()).isEqualTo("c2");
        }
    }

    @Test
    void aDayIsReplannedAroundADoneMarkAnIllnessACancellationAndAnUrgentVisit() {
        Day day = day("demo");
        Api.admin()
                .post("/plans/" + Api.admin().plan(day).get("id").asText() + "/publish", null)
                .expect(200);
        try (Tab phone = Tab.onPhone("north-caregiver");
                Tab tab = opened(day)) {
            phone.page.clock().install();
            phone.page.navigate(Tab.addressOf("mine", day));
            phone.button("Done: Patient 1").click();
            phone.button("Yes: Done").click();
            assertThat(phone.page.locator(".settled:not(:has(.unsent))")).containsText("Patient 1");
            phone.assertAccessible();

            tab.button("Something has changed…").click();
            tab.field("The time now").fill("11:20");
            tab.field("Caregiver 1").check();
            tab.page.getByLabel(Pattern.compile("Caregiver 1 · Patient 2")).check();
            tab.field("Choose a visit to cancel").selectOption("v6");
            tab.button("Add a visit").click();
            tab.field("Name").fill("Patient 7");
            Location home = day.visits().get(1).location();
            tab.page.getByText("Type coordinates").click();
            tab.field("Latitude").fill("" + home.lat());
            tab.field("Longitude").fill("" + home.lon());
            tab.button("Find a place").click();
            tab.page.locator("dialog .offers button").first().click();
            tab.assertAccessible();
            tab.button("Plan the rest of the day").click();

            Locator changes = tab.page.locator(".changes");
            assertThat(changes).containsText("Takes Patient 3 from Caregiver 1");
            assertThat(changes).containsText(Pattern.compile("Patient 6, at 13:00, is cancelled"));
            assertThat(changes).containsText("Patient 7 is added");
            assertThat(tab.page.locator(".left-out")).containsText("All who could make it are absent");
            assertThat(bar(tab, "c1", "Patient 1")).containsText("✓");
            changes.locator("summary").last().click();
            tab.assertAccessible();
            tab.button("Publish").click();
            assertThat(tab.page.locator(".toolbar")).containsText("Published");
            phone.page.clock().runFor(60_000);
            assertThat(phone.page.locator(".round li.visit")).hasCount(1);
            assertThat(phone.page.locator(".news")).containsText("Patient 3 is no longer in your round.");
            phone.assertAccessible();
            phone.button("I have seen this").click();
            assertThat(phone.page.locator(".news")).hasCount(0);
        }
    }

    @Test
    void aVisitIsDraggedByTouch() {
        Day day = day(Days.newCentre());
        Api.admin().plan(day);
        try (Tab tab = Tab.onTablet("north-admin")) {
            tab.page.navigate(Tab.addressOf("day", day));
            assertThat(tab.button("Something has changed…")).isVisible();
            tab.swipe(bar(tab, "c1", "Patient 3"), bar(tab, "c2", "Patient 6"));

            assertThat(bar(tab, "c2", "Patient 3")).isVisible();
            tab.assertAccessible();
        }
    }

    @Test
    void aChangeThatIsNotSavedOutlastsASlipOfTheHand() {
        Day day = day(Days.newCentre());
        Api.admin().plan(day);
        try (Tab tab = opened(day)) {
            carry(bar(tab, "c1", "Patient 3"), bar(tab, "c2", "Patient 6"), 0.9);
            tab.page.mouse().up();
            assertThat(tab.button("Save")).isVisible();
            String address = tab.page.url();
            List<String> asked = new ArrayList<>();
            tab.page.onDialog(dialog -> {
                asked.add(dialog.message());
                if (asked.size() < 3) {
                    dialog.dismiss();
                } else {
                    dialog.accept();
                }
            });

            tab.link("Patients").click();
            tab.page.waitForCondition(() -> asked.size() == 1);
            assertThat(tab.page).hasURL(address);
            tab.field("Centre").selectOption("demo");
            tab.page.waitForCondition(() -> asked.size() == 2);
            assertThat(tab.field("Centre")).hasValue(day.centre().id());
            assertThat(bar(tab, "c2", "Patient 3")).isVisible();

            tab.link("Patients").click();
            assertThat(tab.link("Patients")).hasAttribute("aria-current", "page");
        }
    }

    @Test
    void anUrgentVisitForTwoIsOfferedAMomentThatBothCanMake() {
        Day day = day(Days.newCentre());
        Api.admin().plan(day);
        String service = "lift-" + day.centre().id();
        Map<String, Object> lift = new HashMap<>(Map.of("id", service, "minutes", 20, "skills", List.of()));
        Api.admin().put("/services/" + service, lift).expect(201);
        try (Tab tab = opened(day)) {
            tab.button("Something has changed…").click();
            tab.field("The time now").fill("11:20");
            tab.button("Add a visit").click();
            tab.field("Name").fill("Patient 7");
            tab.page.locator("dialog .secondService select").selectOption(service);
            Location home = day.visits().get(1).location();
            tab.page.getByText("Type coordinates").click();
            tab.field("Latitude").fill("" + home.lat());
            tab.field("Longitude").fill("" + home.lon());
            tab.button("Find a place").click();
            Locator offer = tab.page.locator("dialog .offers button").first();
            assertThat(offer).containsText(Pattern.compile("Caregiver . \\+ Caregiver ."));
            String time = offer.innerText().substring(0, 5);
            offer.click();
            tab.assertAccessible();
            tab.button("Plan the rest of the day").click();

            assertThat(tab.page.locator(".changes")).containsText("Patient 7 is added");
            for (String caregiver : List.of("c1", "c2")) {
                assertThat(bar(tab, caregiver, "Patient 7")).hasAttribute("title", Pattern.compile(time));
            }
        } finally {
            // Other tests share the catalogue.
            lift.put("retired", true);
            Api.admin().put("/services/" + service, lift).expect(200);
        }
    }

    @Test
    void aVisitThatIsLeftOutSaysWhetherItIsImpossibleAndWhatWouldFitItIn() {
        Day day = Days.edited(day(Days.newCentre()), document -> {
            ArrayNode visits = document.withArray("visits");
            ObjectNode rival = visits.get(0).deepCopy();
            ObjectNode unskilled = visits.get(1).deepCopy();
            visits.add(rival.put("id", "v7")
                    .put("name", "Patient 7")
                    .put("priority", "can-wait")
                    .put("minutes", 20));
            visits.add(unskilled.put("id", "v8").put("name", "Patient 8"));
            unskilled.putArray("skills").add("dialysis");
            ((ObjectNode) visits.get(2)).put("preferredGender", "female");
        });
        Api.admin().plan(day);
        try (Tab tab = opened(day)) {
            Locator left = tab.page.locator(".left-out li");
            assertThat(left.first())
                    .containsText("busy with other visits. Open its window 10 minutes earlier, and it fits.");
            assertThat(left.last()).containsText("no caregiver on this day has dialysis");
            assertThat(tab.page.locator("aside")).containsText("wishes not met 20 min");
            left.first().locator("button").click();
            tab.button("Find a place").click();
            assertThat(tab.page.locator(".visit-controls")).containsText("It fits nowhere");
            tab.assertAccessible();
        }
    }

    @Test
    void aHandMadePlanIsComparedAndAVisitThatItForgotIsOfferedAPlace() {
        Day day = day(Days.newCentre());
        Api.admin().plan(day);
        byte[] table = "Caregiver;Visit\nCaregiver 1;Patient 2\n;Patient 1\nc2;v4\n;v5\n;v6\n"
                .getBytes(StandardCharsets.UTF_8);
        try (Tab tab = opened(day)) {
            tab.button("Compare a hand-made plan").click();
            tab.assertAccessible();
            tab.field("Choose a workbook or CSV file").setInputFiles(new FilePayload("own.csv", "text/csv", table));

            assertThat(tab.page.locator(".broken")).containsText("Patient 1 starts outside its window.");
            assertThat(tab.page.locator(".changes tbody tr").first())
                    .containsText(Pattern.compile("Visited\\s*6\\s*5"));
            tab.assertAccessible();
            tab.page.locator(".left-out li button").click();
            tab.button("Find a place").click();
            tab.page.locator(".offers button").first().click();
            assertThat(bar(tab, "c2", "Patient 3")).isVisible();
            tab.field("Give to").selectOption(new SelectOption().setLabel("Caregiver 1"));
            assertThat(bar(tab, "c1", "Patient 3")).isVisible();
            tab.button("Save").click();
            tab.button("Publish").click();
            assertThat(tab.page.locator("dialog")).containsText("Patient 1 starts outside its window.");
            tab.button("Publish all the same").click();
            assertThat(tab.page.locator(".toolbar")).containsText("Published");
        }
    }
}
