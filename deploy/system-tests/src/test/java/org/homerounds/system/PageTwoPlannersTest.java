package org.homerounds.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.system.TwoRounds.assertPublished;
import static org.homerounds.system.TwoRounds.bar;
import static org.homerounds.system.TwoRounds.day;
import static org.homerounds.system.TwoRounds.opened;
import static org.homerounds.system.TwoRounds.published;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.regex.Pattern;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.Test;

/** Two planners work on one day, each in a browser of their own. */
class PageTwoPlannersTest {
    @Test
    void neitherPublishesOverTheOtherUnawaresAndEachWarningIsConfirmedByName() {
        Day day = published(Days.edited(
                day("demo"), document -> document.withObject("/visits/5").put("priority", "critical")));
        try (Tab first = opened("north-planner", day);
                Tab second = opened("north-admin", day)) {
            give(second, "c2", "Patient 6", "");
            give(first, "c1", "Patient 3", "c2");
            first.button("Save").click();
            first.button("Publish").click();
            assertPublished(first);

            assertThat(second.page.locator(".overtaken")).containsText("north-planner published another plan");
            assertThat(second.button("Save my changes, and show the published plan"))
                    .isVisible();
            second.button("Save").click();
            second.button("Publish").click();
            Locator dialog = second.page.locator("dialog");
            assertThat(dialog).containsText(Pattern.compile("leaves out critical visits\\s+Patient 6"));
            assertThat(dialog).containsText("the plan that north-planner published");
            assertThat(dialog).containsText("Patient 3 goes from Caregiver 2 to Caregiver 1");
            second.assertAccessible();

            first.button("Edit list").click();
            first.field("Minutes, Row 2").fill("20");
            first.button("Save the list").click();
            assertThat(first.page.locator("dialog")).hasCount(0);
            second.button("Publish all the same").click();
            assertThat(dialog).containsText("more has changed while you were reading");
            assertThat(dialog.locator("li:has(.badge)")).hasText(Pattern.compile("Patient 1\\s+New"));
            second.button("Publish all the same").click();
            assertPublished(second);

            assertThat(first.page.locator(".overtaken")).containsText("north-admin published another plan");
            assertThat(first.page.locator(".toolbar")).not().containsText("Published");
            first.assertAccessible();
            first.button("Show the published plan").click();
            assertPublished(first);
            assertThat(bar(first, "c1", "Patient 3")).isVisible();
        }
    }

    @Test
    void aListIsNotSavedOverAnothersChangeAndBothPlannersEditsAreKept() {
        Day day = published(day("demo"));
        try (Tab first = opened("north-planner", day);
                Tab second = opened("north-admin", day)) {
            second.button("Edit list").click();
            second.field("Minutes, Row 2").fill("21");
            second.field("Minutes, Row 3").fill("22");
            first.button("Edit list").click();
            first.field("Minutes, Row 3").fill("40");
            first.field("Minutes, Row 4").fill("41");
            first.button("Remove: Row 7").click();
            first.button("Save the list").click();
            assertThat(second.page.locator(".heading")).containsText("5 visits");

            second.button("Save the list").click();
            Locator refusal = second.page.locator(".merged");
            assertThat(refusal).containsText("Not saved");
            assertThat(refusal).containsText("Patient 6 was removed.");
            assertThat(refusal).containsText("Patient 2, Minutes: 40. You changed this too, and yours stands.");
            assertThat(second.field("Minutes, Row 4")).hasValue("41");
            assertThat(minutes(day)).containsExactly(30, 40, 41, 30, 30);
            second.assertAccessible();
            second.button("Save the list").click();
            assertThat(second.page.locator("dialog")).hasCount(0);
            assertThat(minutes(day)).containsExactly(21, 22, 41, 30, 30);
        }
    }

    @Test
    void aVisitThatIsAddedElsewhereEndsEveryoneIsVisitedOnTheDayAndOnTheBoard() {
        Day day = published(day(Days.newCentre()));
        try (Tab tab = opened(day)) {
            Locator side = tab.page.locator("aside");
            assertThat(side).containsText("Everyone is visited.");
            Day longer = Days.edited(day, document -> {
                ObjectNode visit = document.withObject("/visits/2").deepCopy();
                document.withArray("visits").add(visit.put("id", "v7").put("name", "Patient 7"));
            });
            Api.admin().put(Days.path(day), longer).expect(200);

            assertThat(side).containsText("1 visit is not in this plan: Patient 7");
            assertThat(side).not().containsText("Everyone is visited");
            Api.admin().plan(longer);
            tab.link("All centres").click();
            Locator line = tab.page.locator("tbody tr").first();
            assertThat(line).containsText("1 with nobody going");
            assertThat(line).containsText("An earlier plan");
            tab.assertAccessible();
        }
    }

    private static void give(Tab tab, String from, String patient, String to) {
        bar(tab, from, patient).click();
        tab.field("Give to").selectOption(to);
        assertThat(tab.button("Save")).isEnabled();
    }

    private static List<Integer> minutes(Day day) {
        return Api.admin()
                .get(Days.path(day))
                .json()
                .get("visits")
                .valueStream()
                .map(visit -> visit.get("minutes").asInt())
                .toList();
    }
}
