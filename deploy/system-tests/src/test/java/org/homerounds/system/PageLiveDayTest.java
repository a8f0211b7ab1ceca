package org.homerounds.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.system.TwoRounds.bar;
import static org.homerounds.system.TwoRounds.carry;
import static org.homerounds.system.TwoRounds.day;
import static org.homerounds.system.TwoRounds.opened;
import static org.homerounds.system.TwoRounds.published;
import static org.homerounds.system.TwoRounds.report;
import static org.homerounds.system.TwoRounds.underWay;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.Test;

/** The planner watches a day that is under way. */
class PageLiveDayTest {
    @Test
    void reportsComeInAndWhatNeedsAttentionIsListedCriticalFirstAndActedOn() {
        Day day = published(Days.edited(
                underWay(),
                document -> document.withObject("/visits/4")
                        .put("priority", "critical")
                        .put("phone", "555 0105")));
        try (Tab tab = opened(day)) {
            Locator live = tab.page.locator(".live");
            Locator alerts = live.locator(".alerts li");
            assertThat(live).containsText("with no reports");
            assertThat(alerts).hasCount(0);

            report(day, "v1", "not-made", "reason", "no-answer");
            report(day, "v2", "done");
            report(day, "v4", "done");
            assertThat(live).containsText("2 of 6 done");
            assertThat(bar(tab, "c1", "Patient 2")).containsText("✓");
            assertThat(alerts).containsText(new String[] {"Overdue", "Not made: No answer"});
            assertThat(alerts.first()).containsText(Pattern.compile("Patient 5\\s+Critical"));
            assertThat(tab.link("555 0105")).hasAttribute("href", "tel:5550105");
            assertThat(tab.page.locator("aside")).not().containsText("Everyone is visited");
            tab.assertAccessible();

            tab.button("Something has changed…").click();
            assertThat(tab.page.locator(".reported")).containsText("Patient 1 · Not made: No answer");
            assertThat(tab.page.locator(".unheard label")).hasText(Pattern.compile("Patient 5"));
            tab.assertAccessible();
            tab.button("Close").click();

            tab.button("Report…: Patient 5").click();
            tab.field("Done").check();
            tab.field("Finished at").fill("10:40");
            tab.assertAccessible();
            tab.button("Save").click();
            assertThat(alerts).hasCount(1);
            tab.lane("Caregiver 2").click();
            assertThat(tab.page.locator(".timetable")).containsText("Done 10:40");
            assertThat(tab.page
                            .locator(".pin", new Page.LocatorOptions().setHasText("✓"))
                            .first())
                    .isVisible();

            tab.button("Report…: Patient 1").click();
            tab.button("Take back what was reported").click();
            assertThat(alerts).containsText(new String[] {"Overdue"});
        }
    }

    @Test
    void aReportDisturbsNeitherADragNorADialog() {
        Day day = published(underWay());
        try (Tab tab = opened(day)) {
            tab.button("Something has changed…").click();
            tab.button("Add a visit").click();
            tab.field("Name").pressSequentially("Patient 7");
            report(day, "v1", "done");
            assertThat(tab.page.locator(".reported")).containsText("1 of 6 done");
            assertThat(tab.field("Name")).isFocused();
            assertThat(tab.field("Name")).hasValue("Patient 7");
            tab.page.onceDialog(Dialog::accept);
            tab.button("Close").click();

            carry(bar(tab, "c1", "Patient 3"), bar(tab, "c2", "Patient 6"), 0.9);
            report(day, "v2", "done");
            assertThat(bar(tab, "c1", "Patient 2")).containsText("✓");
            assertThat(tab.page.locator(".drag-tip")).containsText("Caregiver 2");
            tab.page.mouse().up();
            assertThat(bar(tab, "c2", "Patient 3")).isVisible();
            report(day, "v4", "done");
            assertThat(bar(tab, "c2", "Patient 4")).containsText("✓");
            assertThat(tab.button("Save")).isVisible();
        }
    }

    @Test
    void aHiddenTabAsksNothingAndALostConnectionIsSaid() {
        Day day = published(underWay());
        try (Tab tab = Tab.atDesk("north-admin")) {
            tab.page.clock().install();
            tab.page.navigate(Tab.addressOf("day", day));
            assertThat(tab.page.locator(".live")).isVisible();
            hide(tab, true);
            report(day, "v1", "done");
            List<String> asked = new ArrayList<>();
            tab.page.onRequest(request -> asked.add(request.url()));
            tab.page.clock().runFor(60_000);
            assertThat(asked).noneMatch(address -> address.endsWith("/progress"));
            hide(tab, false);
            assertThat(tab.page.locator(".live")).containsText("1 of 6 done");

            tab.page.context().setOffline(true);
            tab.hurryUntil(tab.page.getByText("this may be out of date"), 2_000);
            tab.page.context().setOffline(false);
            assertThat(tab.page.locator("aside")).not().containsText("this may be out of date");
        }
    }

    @Test
    void aDayLongPastRaisesNothing() {
        Day day = published(Days.edited(day(Days.newCentre()), document -> document.put("date", "2020-03-02")));
        report(day, "v1", "done");
        try (Tab tab = opened(day)) {
            assertThat(bar(tab, "c1", "Patient 1")).containsText("✓");
            assertThat(tab.page.locator(".live, .alerted")).hasCount(0);
        }
    }

    private static void hide(Tab tab, boolean hidden) {
        tab.page.evaluate("""
                hidden => {
                  Object.defineProperty(document, 'hidden', {value: hidden, configurable: true});
                  document.dispatchEvent(new Event('visibilitychange'));
                }""", hidden);
    }
}
