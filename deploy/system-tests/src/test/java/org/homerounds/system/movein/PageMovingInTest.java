package org.homerounds.system.movein;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.homerounds.roads.osm.House;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Stack;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.Test;

/** From an empty tenant to a published week on a new caregiver's phone. Entering a field counts as a click, and so does each choice. */
class PageMovingInTest {
    private static final int MOST_CLICKS = 40;

    private final Realm.Tenant tenant = Realm.newTenant();
    /** One whose week has yet to start, whenever this runs. */
    private final LocalDate monday =
            LocalDate.now(ZoneOffset.UTC).plusDays(2).with(TemporalAdjusters.next(DayOfWeek.MONDAY));

    private int clicks;

    @Test
    void aCentreMovesInWithItsOwnWorkbook() {
        try (Tab desk = Tab.atDesk(tenant.admin().get("/me").json().get("user").asText());
                Tab phone = Tab.onPhoneSignedOut()) {
            addTheCentre(desk);
            importTheWorkbook(desk);
            List<String> login = giveALogin(desk);
            publishTheWeek(desk);
            signInForTheFirstTime(phone, login);
            type(phone.field("Date"), monday.toString());

            assertThat(phone.page.locator(".round .visit").first()).isVisible();
            System.out.println("Moved in with " + clicks + " clicks");
            Assertions.assertThat(clicks).isLessThanOrEqualTo(MOST_CLICKS);
            Assertions.assertThat(tenant.admin()
                            .get("/centres/hang/patients?limit=100")
                            .json()
                            .findValues("location"))
                    .hasSize(60);
            for (int day = 0; day < 7; day++) {
                Assertions.assertThat(tenant.admin()
                                .get("/centres/hang/days/" + monday.plusDays(day) + "/progress")
                                .json()
                                .has("published"))
                        .isTrue();
            }
            aChangedLoginGetsInAgainAndADisabledOneDoesNot(phone, "/logins/" + login.get(0));
        }
    }

    private void addTheCentre(Tab desk) {
        House house = Days.roads().houses().get(0);
        click(desk.button("Add your centre"));
        type(desk.field("Name"), "Am Hang");
        type(desk.field("Id"), "hang");
        type(desk.field("Address"), house.street() + " " + house.number());
        click(desk.button("Find the address"));
        assertThat(desk.field("Latitude")).not().isEmpty();
        click(desk.button("Save"));
    }

    private void importTheWorkbook(Tab desk) {
        click(desk.button("Import your spreadsheets"));
        desk.page
                .locator("input[type=file]")
                .setInputFiles(new FilePayload("lists.xlsx", "application/octet-stream", UntidyWorkbook.of(60, 8)));
        clicks += 2;
        assertThat(desk.button("Continue")).isDisabled();
        click(desk.button("Take the suggestion"));
        type(desk.page.locator("input[aria-label^='F:']").first(), "06:30");
        type(desk.page.locator("input[aria-label^='F:']").last(), "14:00");
        desk.assertAccessible();
        click(desk.button("Continue"));

        assertThat(desk.page.locator("summary")).containsText(new String[] {"60 added Patients", "8 added Caregivers"});
        assertThat(desk.field("Wundversorgung")).hasValue("wundversorgung");
        choose(desk.field("Insulin"), "Fachkraft");
        Locator doubtful = desk.page.locator(".to-settle select");
        assertThat(doubtful).hasCount(1);
        choose(doubtful, doubtful.locator("option").nth(1).textContent().strip());
        desk.assertAccessible();
        click(desk.button("Store in the registers"));
    }

    /** Its user name and first password. */
    private List<String> giveALogin(Tab desk) {
        click(desk.link("Open the caregivers"));
        click(desk.button(UntidyWorkbook.FIRST_CAREGIVER));
        click(desk.button("Give a login"));
        assertThat(desk.page.locator(".first-password code")).hasCount(2);
        List<String> login = desk.page.locator(".first-password code").allTextContents();
        desk.assertAccessible();
        click(desk.button("Close"));
        return login;
    }

    private void publishTheWeek(Tab desk) {
        click(desk.link("Week"));
        type(desk.field("Date"), monday.toString());
        click(desk.button("Fill the week"));
        click(desk.button("Plan the week"));
        click(desk.button("Publish the week"));
        assertThat(desk.page.locator(".toolbar")).containsText("Published");
    }

    private void signInForTheFirstTime(Tab phone, List<String> login) {
        type(phone.page.locator("#username"), login.get(0));
        type(phone.page.locator("#password"), login.get(1));
        click(phone.page.locator("[type=submit]"));
        type(phone.page.locator("#password-new"), "my own secret");
        type(phone.page.locator("#password-confirm"), "my own secret");
        click(phone.page.locator("[type=submit]").first());
    }

    private void aChangedLoginGetsInAgainAndADisabledOneDoesNot(Tab phone, String login) {
        String caregiver =
                tenant.admin().get(login).json().at("/posts/0/caregiver").asText();
        tenant.admin()
                .put(login, Map.of("posts", List.of(Map.of("centre", "hang", "caregiver", caregiver, "planner", true))))
                .expect(200);
        await().until(() -> reopened(phone)
                .request()
                .get(Stack.get().address() + "/api/v1/centres/hang")
                .ok());

        tenant.admin().post(login + "/disable", null).expect(200);
        await().until(() -> reopened(phone).url().startsWith(Stack.get().keycloak()));
    }

    /** As the page's own "Sign in" does. */
    private static Page reopened(Tab phone) {
        phone.page.navigate(Stack.get().address() + "/?sign-in");
        return phone.page;
    }

    private void click(Locator target) {
        target.click();
        clicks++;
    }

    private void type(Locator field, String text) {
        field.fill(text);
        clicks++;
    }

    private void choose(Locator list, String label) {
        list.selectOption(label);
        clicks += 2;
    }
}
