package org.homerounds.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.Test;

/**
 * A week from the registers to a phone. Ada has daily care and a shower on any one day. Ben has daily care, and on
 * Wednesdays a critical visit at night, when nobody works.
 */
class PageWeekTest {
    private final LocalDate monday = LocalDate.now(ZoneOffset.UTC).with(TemporalAdjusters.next(DayOfWeek.MONDAY));
    private final Day homes = Days.of(Days.newCentre(), monday, 2);
    private final String centre = "/centres/" + homes.centre().id();
    private final String week = centre + "/weeks/" + monday;
    private final Api admin = Api.admin();

    @Test
    void registersBecomeAPublishedWeekOnPaperAndOnAPhone() {
        enterRegisters();
        try (Tab desk = Tab.onTablet("north-admin")) {
            addAContractAndAMovableVisit(desk);
            fillAndPlan(desk);
            moveTheShower(desk);
            publish(desk);
            fixAndFreeAUsualRound(desk);
            printWhoComesWhen(desk);
        }
        String ines = homes.centre().id() + "-ines";
        Realm.newAccount(
                ines,
                List.of("caregiver"),
                List.of(Realm.addCentre(homes.centre().id())),
                "c1");
        try (Tab phone = Tab.onPhone(ines)) {
            Locator ahead = phone.page.locator(".days-ahead a").first();
            assertThat(ahead).containsText("Mon " + monday.getDayOfMonth());
            phone.assertAccessible();
            ahead.click();
            assertThat(phone.page.locator(".round")).containsText("Ada");
            assertThat(phone.page.locator("main")).not().containsText("Key safe");
        }
    }

    private void enterRegisters() {
        String everyDay = "'days': ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun']";
        String daily = "{'service': 'week-care', " + everyDay + ", 'earliestStart': '08:30', 'latestStart': '10:00'}";
        put(centre, "'timeZone': 'UTC', 'location': " + json(homes.centre().location()));
        put("/services/week-care", "'name': 'Daily care', 'minutes': 20");
        put("/services/week-shower", "'name': 'Weekly shower', 'minutes': 30");
        put(
                centre + "/caregivers/c1",
                "'name': 'Ines', 'shifts': [{" + everyDay + ", 'start': '08:00', 'end': '13:00'}]");
        put(
                centre + "/patients/ada",
                "'name': 'Ada', 'access': 'Key safe 4711', 'location': %s, 'standingVisits': [%s]"
                        .formatted(json(homes.visits().get(0).location()), daily));
        put(centre + "/patients/ben", """
                'name': 'Ben', 'location': %s, 'standingVisits': [%s,
                 {'service': 'week-care', 'days': ['wed'], 'priority': 'critical',
                  'earliestStart': '23:00', 'latestStart': '23:30'}]""".formatted(json(homes.visits().get(1).location()), daily));
    }

    private void addAContractAndAMovableVisit(Tab desk) {
        desk.page.navigate(Tab.addressOf("caregivers", homes));
        desk.button("Ines").click();
        desk.field("Most hours a week").fill("30");
        save(desk);

        desk.link("Patients").click();
        desk.button("Ada").click();
        desk.button("Add a standing visit").click();
        Locator shower = desk.page.locator("dialog .item").nth(1);
        shower.locator(".service select").selectOption("week-shower");
        shower.getByLabel("Which days").selectOption("So many times a week");
        assertThat(shower.getByLabel("Times a week", new Locator.GetByLabelOptions().setExact(true)))
                .hasValue("1");
        desk.assertAccessible();
        save(desk);
    }

    private void fillAndPlan(Tab desk) {
        desk.link("Week").click();
        desk.button("Fill the week").click();
        desk.field("How long to search").selectOption("10 minutes");
        desk.button("Plan the week").click();
        stopIfStillSearching(desk);

        assertThat(desk.page.locator(".week thead .badge", new Page.LocatorOptions().setHasText("Draft")))
                .hasCount(7);
        assertThat(desk.page.locator(".uncovered .chip")).containsText("Ben");
        assertThat(desk.page.locator(".hours")).containsText("of 30 h");
        desk.assertAccessible();
    }

    /** A week this small may end by itself first. */
    private static void stopIfStillSearching(Tab desk) {
        desk.page.waitForFunction("""
                () => {
                  document.querySelector('.searching button:first-of-type:enabled')?.click();
                  return document.querySelector('.week thead .badge.warn');
                }""");
    }

    private void moveTheShower(Tab desk) {
        desk.button("By patient").click();
        desk.link("Ada").click();
        Locator shower = desk.page.locator(".week-columns .chip.movable");
        String first = shower.locator("..").getAttribute("data-date");
        String other = monday.plusDays(first.equals(monday.toString()) ? 1 : 0).toString();

        desk.swipe(shower, column(desk, other));
        assertThat(column(desk, other).locator(".chip.movable")).containsText("Ines");

        shower.press("Enter");
        desk.assertAccessible();
        desk.page.locator("dialog [role=group] button").last().press("Enter");
        assertThat(column(desk, monday.plusDays(6).toString()).locator(".chip.movable"))
                .containsText("Ines");
        assertThat(desk.page.locator(".chip.movable")).hasCount(1);
    }

    private void publish(Tab desk) {
        desk.button("Publish the week").click();
        assertThat(desk.page.locator(".warnings")).containsText("It leaves out critical visits");
        assertThat(desk.page.locator(".warnings li").first())
                .containsText("Wed " + monday.plusDays(2).getDayOfMonth());
        assertThat(admin.get(week).json().findValues("published")).isEmpty();

        desk.button("Publish all the same").click();
        assertThat(desk.page.locator(".week-columns .badge.good")).hasCount(7);
        assertThat(desk.page.locator("dialog")).hasCount(0);
    }

    private void fixAndFreeAUsualRound(Tab desk) {
        JsonNode before = admin.get(centre + "/patients/ada").json();
        Locator daily = desk.page.locator(".usual li").first();
        assertThat(daily).containsText("Ines");

        desk.button("Fix…").first().click();
        desk.field("Usual time").fill("09:45");
        save(desk);
        assertThat(daily).containsText("09:45 · Ines Fixed by hand");
        desk.assertAccessible();

        desk.button("Free it").click();
        assertThat(daily).not().containsText("Fixed by hand");
        assertThat(admin.get(centre + "/patients/ada").json()).isEqualTo(before);
    }

    private void printWhoComesWhen(Tab desk) {
        assertThat(desk.page
                        .waitForDownload(desk.link("Calendar (iCalendar)")::click)
                        .path())
                .content(StandardCharsets.UTF_8)
                .contains("Ines – Weekly shower")
                .doesNotContain("Ben", "Key safe");
        desk.link("Print").click();
        assertThat(desk.page.locator(".diary time")).hasCount(8);
        assertThat(desk.page.locator("main").innerText()).doesNotContain("Ben", "Key safe");

        assertThat(admin.get(week + "/diaries/patients").expect(200).each("name"))
                .isEqualTo(List.of("Ada", "Ben"));
        admin.get(week + "/diaries/caregivers/c1/workbook?language=tr").expect(200);
    }

    private static Locator column(Tab desk, String date) {
        return desk.page.locator("section[data-date='" + date + "']");
    }

    private static void save(Tab desk) {
        desk.button("Save").click();
        assertThat(desk.page.locator("dialog")).hasCount(0);
    }

    private void put(String path, String fields) {
        String id = path.substring(path.lastIndexOf('/') + 1);
        assertThat(admin.put(path, ("{'id': '" + id + "', " + fields + "}").replace('\'', '"'))
                        .status())
                .isIn(200, 201);
    }

    private static String json(Object value) {
        return new String(Json.write(value), StandardCharsets.UTF_8);
    }
}
