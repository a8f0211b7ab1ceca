package org.homerounds.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Handset;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Signal.Strength;
import org.homerounds.system.stack.Stack;
import org.homerounds.system.stack.Tab;
import org.homerounds.system.stack.Workday;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A caregiver's phone with a bad signal or none, and what it keeps for how long. */
class PageOfflineTest {
    @TempDir
    Path profile;

    private Workday work;
    private Handset phone;

    private Tab begin(Workday workday) throws IOException {
        work = workday;
        phone = new Handset(profile, work.day().timeZone(), work.account("c1"));
        phone.awaitKept("1111#");
        return phone.tab;
    }

    @AfterEach
    void switchOff() {
        if (phone != null) {
            phone.close();
        }
    }

    private static Locator signal(Tab tab) {
        return tab.page.locator(".signal");
    }

    private static void assertAllSent(Tab tab) {
        assertThat(tab.page.locator(".signal:not(.warn)")).containsText("Round as of");
    }

    private void assertNoPatientIsKept() {
        Assertions.assertThat(phone.kept()).doesNotContain("Patient", "Mill Lane", "Key safe", "Insulin", "/api/");
    }

    private long reportsCarried() {
        return phone.signal.carried().stream()
                .filter(path -> path.endsWith("/reports"))
                .count();
    }

    /** Ends the session as its running out would. */
    private void endSession() {
        String user = Realm.manage("GET", "/users?exact=true&username=" + work.account("c1"), null)
                .json()
                .at("/0/id")
                .asText();
        Realm.manage("POST", "/users/" + user + "/logout", null).expect(204);
        phone.tab
                .page
                .context()
                .clearCookies(new BrowserContext.ClearCookiesOptions().setName(Pattern.compile("^q_session")));
    }

    @Test
    void reportsMadeWithNoSignalSurviveAReloadAndARestartAndArriveOnceWithTheirRealTimes() throws IOException {
        Tab tab = begin(Workday.thisMorning());
        tab.button("Started: Patient 1").click();
        await().until(work::told, List.of("started v1")::equals);
        assertAllSent(tab);

        phone.signal.set(Strength.NONE);
        Instant before = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        tab.button("Done: Patient 1").click();
        assertThat(signal(tab)).containsText("No signal. 1 report is waiting.");
        Instant after = Instant.now();
        long sent = reportsCarried();
        tab.page.reload();
        tab.button("Started: Patient 2").click();
        assertThat(signal(tab)).containsText("2 reports are waiting.");
        phone.restartBrowser();
        tab = phone.tab;
        assertThat(tab.page.locator(".next")).containsText("Key safe 2222#");
        assertThat(tab.page.locator(".next")).isInViewport();
        assertThat(tab.page.locator(".unsent")).hasCount(2);
        tab.assertAccessible();
        Tab other = phone.openAnotherTab();
        other.button("Done: Patient 2").click();
        assertThat(signal(tab)).containsText("3 reports are waiting.");
        Assertions.assertThat(reportsCarried()).isEqualTo(sent);

        phone.signal.set(Strength.LOSES_ANSWERS);
        other.button("Try again").click();
        await().until(work::told, List.of("started v1", "done v1")::equals);
        assertThat(signal(other)).containsText("3 reports are waiting.");

        phone.signal.set(Strength.GOOD);
        for (Tab each : List.of(tab, other)) {
            each.page.evaluate("dispatchEvent(new Event('online'))");
        }
        assertAllSent(tab);
        assertAllSent(other);
        Assertions.assertThat(work.told()).containsExactly("started v1", "done v1", "started v2", "done v2");
        Assertions.assertThat(
                        OffsetDateTime.parse(work.reports().get(1).get("at").asText())
                                .toInstant())
                .isBetween(before, after);
        assertThat(tab.page.locator(".to-next")).containsText("Next: 3. Patient 3");
    }

    @Test
    void aNightsRoundOpensAfterMidnightThoughRequestsHangOrTheServerIsDown() throws IOException {
        Tab tab = begin(Workday.lastNight());
        Locator allSent = tab.page.locator(".signal:not(.warn)", new Page.LocatorOptions().setHasText("Round as of"));
        tab.page.clock().install();
        phone.signal.set(Strength.HANGS);
        tab.page.reload();
        assertThat(tab.field("Date")).hasValue(work.day().date().toString());
        tab.button("Done: Patient 1").click();
        assertThat(signal(tab)).containsText("1 report is waiting.");
        phone.signal.set(Strength.GOOD);
        tab.hurryUntil(allSent, 2_000);

        phone.signal.set(Strength.SERVER_DOWN);
        tab.page.reload();
        tab.button("Done: Patient 2").click();
        assertThat(signal(tab)).containsText("The server is not answering. 1 report is waiting.");
        phone.signal.set(Strength.GOOD);
        tab.hurryUntil(allSent, 2_000);
        Assertions.assertThat(work.told()).containsExactly("done v1", "done v2");
    }

    @Test
    void reportsWaitForTheirOwnAccountToSignInAgainAndNeverGoUnderAnother() throws IOException {
        Tab tab = begin(Workday.thisMorning());
        endSession();
        tab.button("Done: Patient 1").click();
        assertThat(signal(tab)).containsText("You must sign in again. 1 report is waiting.");
        tab.button("Sign in").click();
        tab.signIn(work.account("c1"));
        assertAllSent(tab);
        Assertions.assertThat(work.told()).containsExactly("done v1");

        endSession();
        tab.button("Done: Patient 2").click();
        assertThat(signal(tab)).containsText("1 report is waiting.");
        // A planner may report for anyone. Their tab has not yet learnt who they are, and so has cleared nothing.
        Tab other = phone.openAnotherTab();
        other.page.addInitScript("if (!sessionStorage.heard) window.fetch = () => Promise.reject(new TypeError())");
        other.signIn("north-admin");
        assertThat(other.page.locator("main")).containsText("cannot be reached");
        long sent = reportsCarried();
        tab.page.evaluate("dispatchEvent(new Event('online'))");
        await().until(() -> reportsCarried() > sent);

        other.page.evaluate("sessionStorage.heard = true");
        other.page.reload();
        assertThat(other.page.locator(".lost")).containsText("1 report by " + work.account("c1") + " was never sent");
        assertThat(tab.page.locator("main")).containsText("signed out in another tab");
        Assertions.assertThat(work.told()).containsExactly("done v1");
        other.link("All centres").click();
        assertThat(other.page.locator("tbody")).isVisible();
        assertNoPatientIsKept();
        await().pollInSameThread().until(phone::kept, kept -> !kept.contains("/static/") && !kept.contains("account"));
    }

    @Test
    void aRefusedReportIsShownUntilItIsDealtWithAndHoldsNoOtherUp() throws IOException {
        Tab tab = begin(Workday.thisMorning());
        phone.signal.set(Strength.NONE);
        tab.button("Done: Patient 1").click();
        tab.button("Done: Patient 2").click();
        assertThat(signal(tab)).containsText("2 reports are waiting.");
        Day reused = Days.edited(
                work.day(), document -> document.withObject("/visits/0").put("service", "Wound care"));
        Api.admin().put(Days.path(reused), reused).expect(200);
        phone.signal.set(Strength.GOOD);
        tab.page.reload();
        assertAllSent(tab);
        tab.page.reload();

        Locator refused = tab.page.locator(".refused");
        assertThat(refused).containsText("Done: Patient 1");
        assertThat(refused).containsText("Phone your planner");
        Assertions.assertThat(work.told()).containsExactly("done v2");
        tab.assertAccessible();
        tab.button("I have told them").click();
        assertThat(refused).hasCount(0);
    }

    @Test
    void signingOutWithNoSignalWarnsClearsAndEndsTheSessionLater() throws IOException {
        Tab tab = begin(Workday.thisMorning());
        phone.signal.set(Strength.NONE);
        tab.button("Done: Patient 1").click();
        assertThat(signal(tab)).containsText("1 report is waiting.");
        List<String> warnings = new ArrayList<>();
        tab.page.onceDialog(dialog -> {
            warnings.add(dialog.message());
            dialog.dismiss();
        });
        tab.link("Sign out").click();
        tab.page.waitForCondition(() -> !warnings.isEmpty());
        Assertions.assertThat(warnings.get(0)).startsWith("1 report has not reached the planner");
        Assertions.assertThat(phone.kept()).contains("1111#");

        tab.page.onceDialog(Dialog::accept);
        tab.link("Sign out").click();
        assertThat(tab.page.locator("main")).containsText("You are signed out");
        assertNoPatientIsKept();
        tab.assertAccessible();

        phone.restartBrowser();
        tab = phone.tab;
        assertThat(tab.page.locator("main")).containsText("You are signed out");
        phone.signal.set(Strength.GOOD);
        tab.page.evaluate("dispatchEvent(new Event('online'))");
        tab.signIn(work.account("c2"));
        assertThat(tab.page.locator(".round")).containsText("6666#");
        Assertions.assertThat(phone.kept()).doesNotContain("1111#");
        Assertions.assertThat(work.told()).isEmpty();

        tab.link("Sign out").click();
        assertThat(tab.page.locator("#password")).isVisible();
        phone.signal.set(Strength.NONE);
        phone.restartBrowser();
        assertThat(phone.tab.page.locator("main")).containsText("You are signed out");
        assertNoPatientIsKept();
        Assertions.assertThat(httpCache()).contains("static").doesNotContain("api");
    }

    /** The first step of each path in it. */
    private List<String> httpCache() throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(profile.resolve("Default/Cache"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return Pattern.compile(Stack.get().address() + "/(\\w+)/")
                .matcher(all)
                .results()
                .map(path -> path.group(1))
                .toList();
    }

    @Test
    void afterTheDayOnlyAnUnsentReportsIdsAndTimesStayUntilItIsSent() throws IOException {
        Tab tab = begin(Workday.thisMorning());
        tab.page.navigate(Tab.addressOf("mine", work.day()));
        assertAllSent(tab);
        phone.signal.set(Strength.NONE);
        tab.button("Not made: Patient 1").click();
        tab.field("No answer").check();
        tab.field("A note for the planner, if needed").fill("Curtains drawn");
        tab.button("Send").click();
        phone.awaitKept("Curtains drawn");

        tab.page
                .clock()
                .setSystemTime(Instant.now().plus(Duration.ofMinutes(45)).toEpochMilli());
        tab.page.reload();
        assertThat(signal(tab)).containsText("45 min ago");

        tab.page.clock().setSystemTime(Instant.now().plus(Duration.ofDays(2)).toEpochMilli());
        tab.page.reload();
        assertThat(tab.page.locator("main")).containsText("This day is not on the phone");
        assertThat(signal(tab)).containsText("1 report is waiting.");
        assertNoPatientIsKept();
        Assertions.assertThat(phone.kept()).doesNotContain("Curtains");

        phone.signal.set(Strength.GOOD);
        tab.page.reload();
        assertAllSent(tab);
        Assertions.assertThat(work.told()).containsExactly("not-made v1");
        assertThat(tab.page.locator(".round")).containsText("Not made · No answer");
        assertNoPatientIsKept();
    }

    @Test
    void aNewBuildIsUsedAtOnceAndTakesThePlaceOfTheKeptOne() throws IOException {
        Tab tab = begin(Workday.thisMorning());
        Locator script = tab.page.locator("script[src*='/next-']");
        phone.signal.upgradeTheServer();
        tab.page.reload();
        assertThat(script).hasCount(1);
        await().pollInSameThread()
                .atMost(Duration.ofMinutes(1))
                .until(phone::kept, kept -> kept.contains("/next-") && !kept.contains("/app-"));

        phone.signal.set(Strength.NONE);
        tab.page.reload();
        assertThat(script).hasCount(1);
        assertThat(tab.page.locator(".round")).containsText("1111#");
    }
}
