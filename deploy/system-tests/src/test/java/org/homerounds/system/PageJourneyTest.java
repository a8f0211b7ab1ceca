package org.homerounds.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.roads.osm.House;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.Test;

/** What a new user does, in a real browser. */
class PageJourneyTest {
    private static final String IS_PAINTED = """
            selector => {
              const canvas = document.querySelector(selector);
              return canvas?.width && canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
            }""";

    private static final String MARKED = """
            [...document.querySelectorAll('.pin.pile')].reduce((sum, pile) => sum + Number(pile.textContent), 0)
              + document.querySelectorAll('.pin.stop').length""";

    // The demo centre is shared, so the date is one that nothing else uses, on this run or an earlier one.
    private final Day day = Days.of("demo", LocalDate.of(2100, 1, 1).plusDays(new Random().nextInt(1_000_000)), 10);
    private final House house = Days.roads().houses().get(0);

    @Test
    void signingInShowsTheDemosWeekAndADayOfItWithItsRoutesOverTheStreets() {
        String first = Collections.min(Api.admin().get("/centres/demo/days").each("date"));
        int visits = Api.admin()
                .get("/centres/demo/days/" + first)
                .json()
                .get("visits")
                .size();
        try (Tab tab = Tab.atDesk("north-planner")) {
            // Other tests may have added a centre, and midnight may have passed since the stack started.
            tab.field("Centre").selectOption("demo");
            tab.field("Date").fill(first);

            assertThat(tab.field("Centre")).containsText("a made-up town");
            assertThat(tab.page.locator(".week thead .badge.good")).hasCount(7);
            assertThat(tab.link("Caregiver 1")).isVisible();
            tab.page.locator(".week thead a").first().click();
            tab.page.waitForFunction("() => " + MARKED + " === " + visits);
            assertThat(tab.page.locator(".toolbar")).containsText("Published");
            tab.page.waitForFunction(IS_PAINTED, ".leaflet-streets-pane canvas");
            tab.page.waitForFunction(IS_PAINTED, ".leaflet-overlay-pane canvas");
            tab.page.waitForFunction(IS_PAINTED, ".leaflet-names-pane canvas");
            tab.assertAccessible();
        }
    }

    @Test
    void aWorkbookBecomesAPublishedPlanOfWhichACaregiverSeesOnlyTheirOwnRound() throws IOException {
        try (Tab desk = Tab.atDesk("north-planner", Tab.addressOf("day", day))) {
            importAndMend(desk);
            planAndInspect(desk);

            desk.button("Publish").click();
            assertThat(desk.page.locator(".toolbar")).containsText("Published");

            Download file = desk.download("Workbook (Excel)");
            try (ZipFile book = new ZipFile(file.path().toFile())) {
                assertThat(book.getInputStream(book.getEntry("xl/workbook.xml")))
                        .asString(StandardCharsets.UTF_8)
                        .contains("Summary", "Caregiver 1", "Caregiver 2");
            }
        }
        try (Tab phone = Tab.onPhone("north-caregiver")) {
            phone.field("Date").fill(day.date().toString());

            Locator visits = phone.page.locator(".round .visit b");
            assertThat(visits).hasText(new String[] {"1. Patient 1", "2. Patient 2"});
            assertThat(phone.page.locator("body")).not().containsText(Pattern.compile("Patient 3|Caregiver 2"));
            assertThat(phone.link("Directions: Patient 1")).isVisible();
            Location home = day.visits().get(1).location();
            assertThat(phone.link("Directions: Patient 2").getAttribute("href"))
                    .contains(home.lat() + "," + home.lon());
            assertThat(phone.page.locator("main").evaluate("main => main.scrollWidth - main.clientWidth"))
                    .isEqualTo(0);
            phone.assertAccessible();
        }
    }

    @Test
    void aNewPatientsStandingVisitFillsTheDaysList() {
        Day own = Days.ofNewCentre(5);
        Api.admin().put(Days.path(own), own).expect(201);
        try (Tab tab = Tab.atDesk("north-admin", Tab.addressOf("patients", own))) {
            tab.button("Add a patient").click();
            tab.field("Name").fill("Patient 1");
            tab.page.locator("dialog .map").click();
            tab.button("Add a standing visit").click();
            tab.page.locator("dialog .service select").selectOption("wound-care");
            tab.button("Save").click();
            assertThat(tab.page.locator(".checks .fault")).containsText("at least one day");
            tab.assertAccessible();
            tab.field("Tue").check();
            tab.button("Save").click();
            assertThat(tab.page.locator("tbody")).containsText("Wound care · Tue");

            tab.link("Day").click();
            tab.button("Next day").click();
            tab.button("Fill the list").click();

            assertThat(tab.page.locator(".heading")).containsText("1 visit ·");
        }
    }

    private void importAndMend(Tab desk) throws IOException {
        assertThat(desk.button("Fill the list")).isVisible();
        desk.button("Import").click();
        desk.page.locator("input[type=file]").setInputFiles(new FilePayload("list.xlsx", "", workbook()));

        assertThat(desk.page.locator(".remarks.bad")).containsText("Visits, Row 3, Minutes");
        assertThat(desk.button("Save the list")).isDisabled();
        assertThat(desk.field("Minutes, Row 3")).isFocused();
        desk.assertAccessible();
        Api.admin().get(Days.path(day)).expect(404);

        desk.field("Minutes, Row 3").fill("25");
        desk.button("Save the list").click();
        assertThat(desk.page.locator(".heading")).containsText("4 visits · 2 caregivers");
    }

    private static void planAndInspect(Tab desk) {
        desk.button("Plan").click();
        assertThat(desk.button("Publish")).isVisible();
        assertThat(desk.page.locator(".left-out"))
                .containsText(Pattern.compile("1 left out\\s*Patient 4.*surgery", Pattern.DOTALL));

        desk.lane("Caregiver 1").click();
        assertThat(desk.page.locator(".timetable b")).hasText(new String[] {"Patient 1", "Patient 2"});
        desk.button("Map").click();
        assertThat(desk.page.locator(".pin.stop")).hasText(new String[] {"1", "2"});
        desk.page.locator(".pin.stop").last().click();
        desk.button("Both").click();
        assertThat(desk.page.locator(".timetable [aria-pressed=true]")).containsText("Patient 2");
        assertThat(desk.page.locator(".timeline .visit.selected")).hasAttribute("title", Pattern.compile("Patient 2$"));
        desk.assertAccessible();
    }

    /** Skills give two visits to c1, one to c2 and one to nobody. The first has only an address, and the second's length is no number. */
    private byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Homerounds", "1.0")) {
            fill(
                    book.newWorksheet("Visits"),
                    List.of(
                            "Id|Patient name|Lat|Lon|Duration (min)|Earliest start|Latest start|Skills|Address",
                            "v1|Patient 1|||15|9:00|10:00|wounds|" + house.number() + " " + house.street(),
                            "v2|Patient 2|" + place(1) + "|a while|11:00|12:00|wounds",
                            "v3|Patient 3|" + place(2) + "|15|||diabetes",
                            "v4|Patient 4|" + place(3) + "|15|||surgery"));
            fill(
                    book.newWorksheet("Staff"),
                    List.of(
                            "Id|Name|Shift start|Shift end|Skills",
                            "c1|Caregiver 1|8:00|16:00|wounds",
                            "c2|Caregiver 2|8:00|16:00|diabetes"));
        }
        return bytes.toByteArray();
    }

    private String place(int visit) {
        Location location = day.visits().get(visit).location();
        return location.lat() + "|" + location.lon();
    }

    private static void fill(Worksheet sheet, List<String> rows) {
        for (int row = 0; row < rows.size(); row++) {
            String[] cells = rows.get(row).split("\\|", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
    }
}
