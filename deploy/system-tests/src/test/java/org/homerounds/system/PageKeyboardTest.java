package org.homerounds.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.Test;

/** The page with no mouse. */
class PageKeyboardTest {
    private static final int MOST_TABS = 80;

    @Test
    void aDayIsPlannedStoppedEarlyInspectedAndPublishedByKeysAlone() {
        Day day = Days.ofNewCentre(10);
        Api.admin().put(Days.path(day), day).expect(201);
        try (Tab tab = Tab.atDesk("north-admin", Tab.addressOf("day", day))) {

            press(tab.button("Edit list"));
            assertThat(tab.field("Name, Row 2")).isVisible();
            tab.page.keyboard().press("Escape");
            assertThat(tab.button("Edit list")).isFocused();

            press(tab.page.locator(".aim"));
            reach(tab.field("How long to search"));
            tab.page.keyboard().press("End");
            tab.assertAccessible();
            tab.page.keyboard().press("Escape");
            press(tab.button("Plan"));
            assertThat(tab.page.locator(".notice.progress")).containsText("best so far");
            press(tab.button("Stop now"));
            press(tab.button("Publish"));
            assertThat(tab.page.locator(".toolbar")).containsText("Published");

            press(tab.lane("Caregiver 1"));
            press(tab.page.locator(".timetable button.line").first());
            assertThat(tab.page.locator(".pin.selected")).containsText("1");

            press(tab.button("Next day"));
            assertThat(tab.button("Fill the list")).isVisible();
            assertThat(tab.button("Next day")).isFocused();
        }
    }

    private static void press(Locator control) {
        reach(control);
        control.page().keyboard().press("Enter");
    }

    private static void reach(Locator control) {
        for (int tabs = 0; tabs < MOST_TABS && !hasFocus(control); tabs++) {
            control.page().keyboard().press("Tab");
        }
        assertThat(control).isFocused();
    }

    private static boolean hasFocus(Locator control) {
        return (Boolean) control.evaluate("element => element === document.activeElement");
    }
}
