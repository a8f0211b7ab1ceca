package org.homerounds.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.system.TwoRounds.bar;
import static org.homerounds.system.TwoRounds.opened;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.regex.Pattern;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A team of 30 on a screen of 1366 by 768. */
class PageTeamTest {
    private static final int TEAM = 30;
    private static final String PILED = """
            pins => pins.map(pin => pin.getBoundingClientRect()).filter((a, i, all) => all.some((b, j) =>
              i < j && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)).length""";

    private static Day day;

    /** Each caregiver has a patient of their own at 8, 12 and 16. */
    @BeforeAll
    static void plan() {
        day = Days.edited(Days.ofNewCentre(3 * TEAM), document -> {
            ArrayNode caregivers = document.putArray("caregivers");
            for (int c = 1; c <= TEAM; c++) {
                ObjectNode caregiver = caregivers.addObject().put("id", "c" + c).put("name", "Caregiver " + c);
                caregiver.putObject("shift").put("start", "07:00").put("end", "18:00");
            }
            for (int v = 0; v < 3 * TEAM; v++) {
                ObjectNode visit = document.withObject("/visits/" + v).retain("id", "location");
                visit.put("name", v == 3 * TEAM - 1 ? "Patient Işıkçı" : "Patient " + v)
                        .put("minutes", 20);
                visit.putArray("allowedCaregivers").add("c" + (1 + v / 3));
                String time = List.of("08:00", "12:00", "16:00").get(v % 3);
                visit.putArray("windows").addObject().put("earliestStart", time).put("latestStart", time);
            }
        });
        Api.admin().plan(day);
    }

    @Test
    void theTeamIsToldApartAndTheTimelineIsResizedZoomedAndFiltered() {
        try (Tab tab = opened(day)) {
            Locator lanes = tab.page.locator(".lane[data-caregiver]");
            assertThat(lanes.nth(11)).isInViewport();
            assertThat(tab.page.locator(".toolbar").boundingBox().height).isLessThan(60);
            assertThat((List<?>) lanes.locator(".tag").evaluateAll("tags => tags.map(tag => tag.dataset.tag)"))
                    .hasSize(TEAM)
                    .doesNotHaveDuplicates();
            assertThat(tab.page.locator(".pin.pile").first()).isVisible();
            assertThat(tab.page.locator(".pin").evaluateAll(PILED)).isEqualTo(0);

            assertThat(bar(tab, "c1", "Patient 2")).not().isInViewport();
            tab.button("Show fewer hours").click();
            assertThat(bar(tab, "c1", "Patient 0")).hasText("Patient 0");
            tab.button("Show the whole day").click();
            assertThat(bar(tab, "c1", "Patient 2")).isInViewport();

            assertThat(lanes.nth(19)).not().isInViewport();
            tab.field("Height of the timeline").dragTo(tab.page.locator(".toolbar"));
            assertThat(lanes.nth(19)).isInViewport();

            tab.field("Filter the timeline").fill("isikci");
            assertThat(lanes).hasCount(1);
            assertThat(bar(tab, "c30", "Patient Işıkçı")).hasClass(Pattern.compile("found"));
            tab.assertAccessible();
        }
    }

    @Test
    void aPatientIsFoundFromAnotherScreenAndDraggedToALaneThatWasOutOfSight() {
        try (Tab tab = Tab.atDesk("north-admin", Tab.addressOf("vehicles", day))) {
            tab.find("ISIKCI", "" + day.date().getYear());
            Locator found = bar(tab, "c30", "Patient Işıkçı");
            assertThat(found).isInViewport();
            assertThat(tab.page.locator(".timetable [aria-pressed=true]")).containsText("Patient Işıkçı");
            assertThat(tab.lane("Caregiver 1").first()).not().isInViewport();

            found.hover();
            tab.page.mouse().down();
            BoundingBox hours = tab.page.locator(".axis .who").boundingBox();
            tab.page.mouse().move(hours.x + hours.width + 4, hours.y + hours.height + 4);
            assertThat(bar(tab, "c1", "Patient 0")).isInViewport();
            assertThat(tab.page.locator(".drag-tip")).containsText("Caregiver 1 ·");
            tab.page.mouse().up();
            assertThat(bar(tab, "c1", "Patient Işıkçı")).isVisible();
        }
    }

    @Test
    void aNewNoteNeedsNoNewPlanAndANewAddressLosesTheOldCoordinates() {
        Day small = Days.edited(
                TwoRounds.day(Days.newCentre()),
                document -> document.withObject("/visits/4").put("address", "5 Mill Lane"));
        Api.admin().plan(small);
        try (Tab tab = opened(small)) {
            tab.button("Edit list").click();
            tab.field("Find a row").fill("mill");
            assertThat(tab.page.locator(".grid tbody tr")).hasCount(1);
            tab.field("Care notes, Row 6").fill("The dog is friendly.");
            tab.button("Save the list").click();
            assertThat(tab.page.locator("dialog")).hasCount(0);
            tab.page.reload();
            assertThat(tab.page.locator("aside")).containsText("Everyone is visited.");
            tab.button("Publish").click();
            TwoRounds.assertPublished(tab);

            tab.button("Edit list").click();
            tab.field("Address, Row 6").fill("9 Quay Street");
            tab.button("Save the list").click();
            assertThat(tab.page.locator("aside")).containsText("The list has changed since");
            JsonNode visits = Api.admin().get(Days.path(small)).json().get("visits");
            assertThat(visits.findValues("location")).hasSize(5);
            assertThat(visits.get(4).has("location")).isFalse();
        }
    }
}
