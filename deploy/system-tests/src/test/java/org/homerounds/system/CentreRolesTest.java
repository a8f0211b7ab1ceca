package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Stack;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** One person in two centres, each of which has caregivers with the same ids. */
class CentreRolesTest {
    private static final List<String> BOTH_CENTRES = List.of("/north/demo", "/north/west");
    /** The demo's centres are shared, so the date is one that nothing else uses. */
    private static final LocalDate DATE = LocalDate.of(2100, 1, 1).plusDays(new Random().nextInt(1_000_000));

    private static Published demo;
    private static Published west;
    private static List<String> inBoth;

    private final String name = Realm.newName();

    private record Published(Day day, JsonNode plan) {
        static Published in(String centre) {
            Day day = Days.of(centre, DATE, 100);
            Published published = new Published(day, Api.admin().plan(day));
            Api.admin().post(published.address() + "/publish", null).expect(200);
            return published;
        }

        String address() {
            return "/plans/" + plan.get("id").asText();
        }

        List<String> caregivers() {
            return plan.get("routes")
                    .valueStream()
                    .map(route -> route.get("caregiver").asText())
                    .toList();
        }

        int mark(Api account, String caregiver) {
            String visit = plan.at("/routes/" + caregivers().indexOf(caregiver) + "/stops")
                    .valueStream()
                    .filter(stop -> stop.get("kind").asText().equals("visit"))
                    .findFirst()
                    .orElseThrow()
                    .get("place")
                    .asText();
            return account.post(Days.path(day) + "/marks", Map.of("visit", visit, "done", true))
                    .status();
        }
    }

    @BeforeAll
    static void publishInBoth() {
        demo = Published.in("demo");
        west = Published.in("west");
        inBoth = demo.caregivers().stream().filter(west.caregivers()::contains).toList();
    }

    @Test
    void aCaregiverReadsAndMarksUnderEachCentresOwnId() {
        String one = inBoth.get(0);
        String other = inBoth.get(1);
        Api api = Realm.newAccount(name, List.of("caregiver"), BOTH_CENTRES, "demo=" + one + ", west=" + other);

        assertThat(api.get("/me/rounds/" + DATE).expect(200).json().get("items"))
                .extracting(round -> round.at("/route/caregiver").asText())
                .containsExactly(one, other);
        assertThat(demo.mark(api, one)).isEqualTo(200);
        assertThat(west.mark(api, other)).isEqualTo(200);
        assertThat(west.mark(api, one)).isEqualTo(404);
        assertThat(demo.mark(api, other)).isEqualTo(404);
    }

    @Test
    void anIdThatNamesNeitherCentreOpensNothingAndSaysWhatToSet() {
        String id = inBoth.get(0);
        Api api = Realm.newAccount(name, List.of("caregiver", "planner"), BOTH_CENTRES, id);

        assertThat(api.get("/me/rounds/" + DATE).expect(403).text()).contains("CENTRE=ID");
        api.get(Days.path(west.day())).expect(403);
        api.get("/maps" + west.address()).expect(403);
        assertThat(west.mark(api, id)).isEqualTo(403);
        try (Tab tab = Tab.onPhone(name)) {
            PlaywrightAssertions.assertThat(tab.page.getByText("CENTRE=ID")).isVisible();
        }
    }

    @Test
    void aPlannerOfOneCentreIsOnlyACaregiverInTheOther() {
        String id = inBoth.get(0);
        Api api = Realm.newAccount(
                name, List.of("caregiver"), List.of("/north/demo/planners", "/north/west"), "west=" + id);

        assertThat(api.get("/me").json().get("posts")).hasToString("""
                [{"centre":"demo","planner":true},{"centre":"west","planner":false,"caregiver":"%s"}]""".formatted(id));
        assertThat(api.get("/centres").each("id")).containsExactly("demo");
        assertThat(api.get("/board/" + DATE).expect(200).text()).doesNotContain("\"west\"");
        for (String path : List.of(Days.path(demo.day()), demo.address(), "/maps" + demo.address())) {
            api.get(path).expect(200);
        }
        for (String path :
                List.of(Days.path(west.day()), west.address(), "/maps" + west.address(), "/centres/west/patients")) {
            api.get(path).expect(403);
        }
        assertThat(api.get("/me/rounds/" + DATE).each("plan"))
                .containsExactly(west.plan().get("id").asText());
        api.get("/me/rounds/" + DATE + "/calendar?centre=demo").expect(404);
        assertThat(west.mark(api, inBoth.get(1))).isEqualTo(404);
        try (Tab tab = Tab.atDesk(name)) {
            PlaywrightAssertions.assertThat(tab.page.locator("select.centre option"))
                    .hasCount(1);
            PlaywrightAssertions.assertThat(tab.page.locator("nav a[href^='#/mine']"))
                    .isVisible();
        }
    }

    @Test
    void thePageOffersNoPlanningToSomeoneWhoPlansNoCentre() {
        Realm.newAccount(name, List.of("caregiver", "planner"), BOTH_CENTRES, "west=c1");

        try (Tab tab = Tab.atDesk(name)) {
            tab.page.navigate(Stack.get().address() + "/#/day?centre=west");
            PlaywrightAssertions.assertThat(tab.page.locator("h1")).hasText("My day");
            PlaywrightAssertions.assertThat(tab.page.locator("nav a")).hasCount(0);
        }
    }
}
