package org.homerounds.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.system.TwoRounds.bar;
import static org.homerounds.system.TwoRounds.day;
import static org.homerounds.system.TwoRounds.opened;
import static org.homerounds.system.TwoRounds.published;
import static org.homerounds.system.TwoRounds.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.Test;

/** What care to give, and to whom, as the planner enters and reads it. */
class PageCareTest {
    @Test
    void aStopTellsItsCareAndPartnerAndANewRowNeverTakesARemovedVisitsId() {
        Day day = published(Days.edited(day(Days.newCentre()), document -> {
            document.withObject("/visits/2")
                    .put("service", "Lifting")
                    .put("priority", "critical")
                    .put("notes", "Left side first.\nThen the chair.")
                    .put("access", "Code 1357")
                    .put("phone", "555 0103");
            document.withObject("/visits/5").put("togetherWith", "v3");
        }));
        try (Tab tab = opened(day)) {
            bar(tab, "c1", "Patient 3").click();
            assertThat(tab.page.locator(".care dd")).hasText(new String[] {
                "Lifting", "Critical", "Caregiver 2", "Left side first. Then the chair.", "Code 1357", "555 0103"
            });
            tab.assertAccessible();

            tab.button("Edit list").click();
            assertThat(tab.page.locator(".grid thead th"))
                    .containsText(new String[] {"Name", "Service", "Minutes", "Earliest start"});
            assertThat(tab.field("Id, Row 2")).hasCount(0);
            tab.button("All").click();
            assertThat(tab.field("Id, Row 2")).not().isEditable();
            tab.field("Care notes, Row 4").press("Control+End");
            tab.field("Care notes, Row 4").pressSequentially(" Slowly.");
            tab.button("Remove: Row 7").click();
            tab.button("Add a row").click();
            tab.field("Address, Row 7").fill("1 Mill Lane");
            tab.field("Minutes, Row 7").fill("20");
            tab.assertAccessible();
            tab.button("Save the list").click();
            assertThat(tab.page.locator("dialog")).hasCount(0);

            JsonNode visits = Api.admin().get(Days.path(day)).json().get("visits");
            assertThat(visits.at("/2/notes").asText()).isEqualTo("Left side first.\nThen the chair. Slowly.");
            assertThat(visits.findValuesAsText("id")).hasSize(6).doesNotContain("v6");
        }
    }

    @Test
    void aPatientsCareReachesANewVisitAndAStandingVisitKeepsItsIdWhenAnotherIsRemoved() {
        Day day = published(day(Days.newCentre()));
        String patient = "/centres/" + day.centre().id() + "/patients/px";
        List<Map<String, Object>> standing = List.of(
                Map.of("days", List.of("mon"), "service", "wound-care", "minutes", 10),
                Map.of("days", List.of("mon"), "service", "wound-care", "minutes", 20));
        Api.admin()
                .put(
                        patient,
                        Map.of(
                                "id",
                                "px",
                                "name",
                                "Patient X",
                                "location",
                                day.visits().get(0).location(),
                                "standingVisits",
                                standing))
                .expect(201);
        JsonNode evening = Api.admin().get(patient).json().at("/standingVisits/1/id");
        try (Tab tab = Tab.atDesk("north-admin", Tab.addressOf("patients", day))) {
            tab.button("Patient X").click();
            tab.field("Phone").fill("555 0109");
            tab.field("How to get in").fill("Key with the neighbour");
            tab.field("Care notes").fill("Hard of hearing.");
            tab.button("Remove").first().click();
            tab.page.locator("dialog .item textarea").fill("Right heel.");
            tab.assertAccessible();
            tab.button("Save").click();
            assertThat(tab.page.locator("dialog")).hasCount(0);
            JsonNode kept = Api.admin().get(patient).json().at("/standingVisits/0");
            assertThat(kept.get("id")).isEqualTo(evening);
            assertThat(kept.get("notes").asText()).isEqualTo("Right heel.");

            tab.link("Day").click();
            tab.button("Something has changed…").click();
            tab.button("Add a visit").click();
            tab.page.locator("dialog .name select").selectOption("px");
            tab.page.locator("dialog .service select").selectOption("wound-care");
            tab.field("Care notes").fill("Dressing came off.");
            search(tab, "Plan the rest of the day");

            JsonNode added = Api.admin().get(Days.path(day)).json().at("/visits/6");
            assertThat(List.of("service", "notes", "access", "phone"))
                    .map(field -> added.path(field).asText())
                    .containsExactly(
                            "Wound care", "Hard of hearing.\nDressing came off.", "Key with the neighbour", "555 0109");
        }
    }

    @Test
    void noWindowIsDrawnOverAnotherHoweverManyARoundHas() {
        Day day = published(Days.edited(day(Days.newCentre()), document -> {
            ObjectNode model = document.withObject("/visits/0").put("minutes", 10);
            ArrayNode visits = document.putArray("visits");
            for (int v = 0; v < 14; v++) {
                ObjectNode visit = model.deepCopy().put("id", "v" + v);
                visit.withObject("/windows/0").put("latestStart", v < 4 ? "10:00" : "15:00");
                visits.add(visit);
            }
        }));
        try (Tab tab = opened(day)) {
            tab.lane("Caregiver 1").click();
            Locator windows = tab.page.locator(".windows .window");
            assertThat(windows).hasCount(14);

            BoundingBox track = tab.page.locator(".windows").boundingBox();
            List<Double> tops =
                    windows.all().stream().map(window -> window.boundingBox().y).toList();
            assertThat(tops).doesNotHaveDuplicates().allMatch(top -> top < track.y + track.height);
        }
    }
}
