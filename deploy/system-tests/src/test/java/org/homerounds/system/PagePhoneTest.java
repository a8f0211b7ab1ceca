package org.homerounds.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Handset;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Stack;
import org.homerounds.system.stack.Tab;
import org.homerounds.system.stack.Workday;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a round tells a caregiver, on the phone and on paper, and what they tell in return. */
class PagePhoneTest {
    private final Workday work = Workday.thisMorning();

    @TempDir
    Path profile;

    private Handset phone() throws IOException {
        return new Handset(profile, work.day().timeZone(), work.account("c1"));
    }

    private static Locator visit(Tab tab, int number) {
        return tab.page.locator(".visit", new Page.LocatorOptions().setHasText("Patient " + number));
    }

    @Test
    void phoneAndPaperSayWhatCareToGiveWithTheDoorCodesOfTheirOwnVisitsOnly() throws IOException {
        try (Handset phone = phone()) {
            Tab tab = phone.tab;
            assertFirstRound(tab.page.locator(".round"));
            assertThat(tab.link("+49 (0) 555 0100")).hasAttribute("href", "tel:+495550100");
            assertThat(tab.link("0555/0199")).hasAttribute("href", "tel:05550199");
            Assertions.assertThat(tab.page.locator("main").evaluate("main => main.scrollWidth - main.clientWidth"))
                    .isEqualTo(0);
            tab.assertAccessible();
        }
        Day mended = Days.edited(work.day(), day -> day.withObject("/visits/5").put("access", "New code 6666#"));
        Api.admin().put(Days.path(mended), mended).expect(200);
        try (Tab tab = Tab.atDesk("north-admin", Stack.get().address() + "/#/print?plan=" + work.plan())) {
            assertThat(tab.page.locator(".paper > .notice")).containsText("door codes");
            tab.assertAccessible();
            tab.page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
            Locator sheets = tab.page.locator(".round");
            assertFirstRound(sheets.first());
            assertThat(sheets.last()).hasCSS("break-before", "page");
            assertThat(sheets.last().locator(".partner dd")).hasText("Caregiver 1");
            assertThat(sheets.last().locator(".access dd")).hasText(new String[] {"Key safe 2222#", "New code 6666#"});
        }
    }

    private static void assertFirstRound(Locator round) {
        assertThat(round.locator(".visit").first()).containsText(Pattern.compile("Insulin\\s+Critical"));
        Assertions.assertThat(round.locator(".notes dd").innerText())
                .isEqualTo("Check blood sugar first.\nThe pen is in the <b>fridge</b>.");
        assertThat(round.locator(".phone dd")).hasText("+49 (0) 555 0100 (son), 0555/0199");
        assertThat(round.locator(".partner dd")).hasText("Caregiver 2");
        assertThat(round.locator(".access dd")).hasCount(5);
        assertThat(round).not().containsText("6666#");
    }

    @Test
    void anotherDaysRoundHasNoDoorCodesAndAsksBeforeItIsReported() throws IOException {
        Workday tomorrow = work.dayAfter();
        try (Handset phone = phone()) {
            Tab tab = phone.tab;
            tab.button("Next day").click();
            assertThat(tab.page.locator(".round")).containsText("How to get in is shown only on the day itself.");
            assertThat(tab.page.locator(".access")).hasCount(0);
            tab.button("Done: Patient 1").click();
            assertThat(tab.page.locator("dialog")).containsText("not today");
        }
        Assertions.assertThat(tomorrow.told()).isEmpty();
    }

    @Test
    void aSlipIsAskedAboutOrUndoneAndTheRealStartStays() throws IOException {
        try (Handset phone = phone()) {
            Tab tab = phone.tab;
            tab.button("Done: Patient 5").click();
            assertThat(tab.page.locator("dialog")).containsText("Your next visit is 1. Patient 1.");
            tab.assertAccessible();
            tab.button("No").click();

            tab.button("Started: Patient 1").dblclick(new Locator.DblclickOptions().setDelay(100));
            assertThat(tab.page.locator(".to-next")).containsText("Now: 1. Patient 1");
            tab.button("Done: Patient 1").click();
            assertThat(tab.page.locator(".to-next")).containsText("Next: 2. Patient 2");
            tab.button("Undo: Patient 1").click();
            assertThat(visit(tab, 1).locator(".outcome")).containsText("Started");

            tab.button("Running late: Patient 2").click();
            tab.assertAccessible();
            tab.button("10:20 +20 min").click();
            assertThat(visit(tab, 2).locator(".outcome")).containsText("Running late · there at 10:20");

            tab.button("Not made: Patient 1").click();
            assertThat(tab.page.locator("dialog")).containsText("This visit is critical.");
            tab.field("Care refused").check();
            tab.field("A note for the planner, if needed").fill("Feels sick");
            tab.assertAccessible();
            tab.button("Send").click();
            assertThat(visit(tab, 1).locator(".outcome")).containsText("Not made · Care refused");

            tab.button("Done: Patient 5").click();
            tab.button("Yes: Done").click();
            assertThat(tab.button("Undo: Patient 5")).isVisible();
            assertThat(tab.page.locator(".unsent")).hasCount(0);
            assertThat(tab.page.locator(".to-next")).containsText("Next: 2. Patient 2");
            tab.assertAccessible();
        }
        Assertions.assertThat(work.told())
                .containsExactly("started v1", "done v1", "undo v1", "started v1", "late v2", "not-made v1", "done v5");
        List<JsonNode> reports = work.reports();
        Assertions.assertThat(reports.get(3).required("at"))
                .isEqualTo(reports.get(0).get("at"));
        Assertions.assertThat(reports.get(5).get("note").asText()).isEqualTo("Feels sick");
    }

    @Test
    void someoneWhoIsAbsentAllDayIsToldSoAndNotThatNothingIsPublished() {
        Workday tomorrow = work.dayAfter();
        tomorrow.publish("{\"seconds\": 0.3, \"absent\": [\"c1\"]}");

        try (Tab tab = Tab.atDesk(work.account("c1"), Tab.addressOf("mine", tomorrow.day()))) {
            assertThat(tab.page.locator(".absent")).containsText("Marked absent.");
            assertThat(tab.page.locator(".round")).hasCount(0);
        }
    }

    @Test
    void saysWhatHasChangedWhatSomeoneElseDidAndThatTheCaregiverIsAbsent() throws IOException {
        try (Handset phone = phone()) {
            Tab tab = phone.tab;
            assertThat(visit(tab, 5)).isVisible();
            Day changed = Days.edited(work.day(), document -> {
                document.withObject("/visits/2").put("access", "The neighbour has the key");
                document.withObject("/visits/5").putArray("allowedCaregivers").add("c1");
                document.withArray("visits").remove(4);
            });
            Api.admin().put(Days.path(changed), changed).expect(200);
            work.publish("{\"seconds\": 0.3}");
            tab.page.reload();
            assertThat(tab.page.locator(".news li")).containsText(new String[] {
                "Patient 5 is no longer in your round.",
                "The details of Patient 3 have changed. Read them again.",
                "Patient 6"
            });
            Assertions.assertThat(phone.kept()).contains("1111#").doesNotContain("5555#", "3333#");
            tab.assertAccessible();
            tab.button("I have seen this").click();
            assertThat(tab.page.locator(".news")).hasCount(0);

            Realm.signIn("demo-tokens", work.account("c2"), "demo")
                    .post(
                            Days.path(changed) + "/reports",
                            Map.of("id", UUID.randomUUID(), "visit", "v6", "kind", "done"))
                    .expect(200);
            tab.button("Done: Patient 1").click();
            assertThat(visit(tab, 6)).containsText("Done by someone else");
            assertThat(visit(tab, 6).locator("button")).hasCount(0);

            work.publish("{\"seconds\": 0.3, \"absent\": [\"c1\"]}");
            tab.page.reload();
            assertThat(tab.page.locator(".absent")).containsText("Marked absent.");
            assertThat(tab.page.locator(".to-next")).hasCount(0);
            Assertions.assertThat(phone.kept()).doesNotContain("Key safe");
            tab.assertAccessible();
        }
    }
}
