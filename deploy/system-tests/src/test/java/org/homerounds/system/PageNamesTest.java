package org.homerounds.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.Test;

/** Users' text stays text. */
class PageNamesTest {
    private static final String NAME = "=1+1 <img src=x> İıŞğ";

    @Test
    void aNameComesOutAsTypedOnThePageInPopupsOnPaperAndSafelyInFileNames() {
        Day day = Days.edited(Days.ofNewCentre(3), document -> {
            document.withObject("/centre").put("name", NAME);
            document.withObject("/caregivers/0").put("id", NAME).put("name", NAME);
            document.withObject("/visits/0")
                    .put("name", NAME)
                    .put("address", NAME)
                    .put("area", NAME)
                    .remove("skills");
            document.withObject("/visits/1")
                    .put("name", NAME)
                    .putArray("skills")
                    .add(NAME);
        });
        Api.admin().plan(day);
        try (Tab tab = Tab.atDesk("north-admin", Tab.addressOf("day", day))) {
            Page page = tab.page;
            assertAsTyped(page.locator(".centre option:checked"));
            assertAsTyped(page.locator(".left-out b"));
            assertAsTyped(page.locator(".lane b"));
            page.locator(".pin.missed").hover();
            assertAsTyped(page.locator(".leaflet-tooltip"));
            tab.field("Find a patient or caregiver").fill("iisg");
            assertAsTyped(page.locator(".hits"));

            tab.lane(NAME).click();
            assertAsTyped(page.locator(".timetable h2"));
            assertAsTyped(page.locator(".timetable ol"));
            assertThat(page.waitForDownload(tab.link("Calendar (iCalendar)")::click)
                            .suggestedFilename())
                    .matches("[\\p{L}\\p{N}][\\p{L}\\p{N}-]*\\.ics")
                    .contains("İıŞğ");

            tab.button("Edit list").click();
            assertThat(tab.field("Name, Row 2")).hasValue(NAME);
            tab.button("Close").click();

            tab.link("Print").click();
            page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
            assertAsTyped(page.locator(".round h2"));
            assertAsTyped(page.locator(".round ol"));
            assertThat(page.locator(".top")).isHidden();

            page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
            page.navigate(Tab.addressOf("board", day));
            assertAsTyped(page.locator("tbody"));
            tab.assertAccessible();
            tab.openSetting("Centres");
            tab.field("Search").fill(day.centre().id());
            assertThat(page.locator("tbody tr")).hasCount(1);
            tab.button(NAME).click();
            assertAsTyped(page.locator("dialog h2"));
        }
    }

    private static void assertAsTyped(Locator place) {
        assertThat(place).containsText(NAME);
        assertThat(place.page().locator("img[src=x]")).hasCount(0);
    }
}
