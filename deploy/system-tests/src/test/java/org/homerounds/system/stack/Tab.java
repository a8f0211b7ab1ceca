package org.homerounds.system.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.deque.html.axecore.args.AxeRunOptions;
import com.deque.html.axecore.playwright.AxeBuilder;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Cookie;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.homerounds.model.day.Day;

/**
 * The page, as one account sees it in a browser of its own. Closing it fails the test if the page threw an error, broke
 * its content security policy or asked another host for anything.
 */
public final class Tab implements AutoCloseable {
    private static final int LONGEST_WAIT_MILLIS = 60_000;
    private static final Map<String, List<Cookie>> SESSIONS = new ConcurrentHashMap<>();

    public final Page page;
    private final List<String> mishaps = new ArrayList<>();

    /** Each account fills in Keycloak's form once, and its later browsers start with that session. */
    private Tab(String account, Browser.NewContextOptions device, String address) {
        this(Chromium.get().newContext(device.setLocale("en-GB")).newPage());
        page.context().addCookies(SESSIONS.getOrDefault(account, List.of()));
        page.navigate(address);
        page.locator("#username, .sign-out").waitFor();
        if (page.locator("#username").count() > 0) {
            signIn(account);
            SESSIONS.put(account, page.context().cookies());
            if (address.contains("#") && !page.url().equals(address)) {
                page.navigate(address);
            }
        }
    }

    Tab(Page page) {
        this.page = page;
        String address = Stack.get().address();
        PlaywrightAssertions.setDefaultAssertionTimeout(LONGEST_WAIT_MILLIS);
        page.setDefaultTimeout(LONGEST_WAIT_MILLIS);
        page.onPageError(mishaps::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                mishaps.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().startsWith(address)
                    && !request.url().startsWith(Stack.get().keycloak())) {
                mishaps.add("Asked for " + request.url());
            }
        });
    }

    /** Fills in Keycloak's form. */
    public void signIn(String account) {
        page.locator("#username").fill(account);
        page.locator("#password").fill("demo");
        page.locator("#password").press("Enter");
        link("Sign out").waitFor();
    }

    public static Tab atDesk(String account) {
        return atDesk(account, Stack.get().address());
    }

    public static Tab atDesk(String account, String address) {
        return new Tab(account, new Browser.NewContextOptions().setViewportSize(1366, 768), address);
    }

    public static Tab onTablet(String account) {
        return new Tab(
                account,
                new Browser.NewContextOptions().setViewportSize(1180, 820).setHasTouch(true),
                Stack.get().address());
    }

    public static Tab onPhone(String account) {
        return new Tab(account, phone(), Stack.get().address());
    }

    /** At Keycloak's form. */
    public static Tab onPhoneSignedOut() {
        Tab tab = new Tab(Chromium.get().newContext(phone().setLocale("en-GB")).newPage());
        tab.page.navigate(Stack.get().address());
        return tab;
    }

    private static Browser.NewContextOptions phone() {
        return new Browser.NewContextOptions()
                .setViewportSize(360, 740)
                .setIsMobile(true)
                .setHasTouch(true);
    }

    public static String addressOf(String screen, Day day) {
        return Stack.get().address() + "/#/" + screen + "?centre="
                + URLEncoder.encode(day.centre().id(), StandardCharsets.UTF_8) + "&date=" + day.date();
    }

    public Locator button(String name) {
        return named(AriaRole.BUTTON, name);
    }

    public Locator link(String name) {
        return named(AriaRole.LINK, name);
    }

    /** Searches the day and the registers, and opens the first answer under a heading. */
    public void find(String words, String heading) {
        field("Find a patient or caregiver").fill(words);
        page.locator(".hits [role=group]", new Page.LocatorOptions().setHasText(heading))
                .getByRole(AriaRole.OPTION)
                .first()
                .click();
    }

    /** Moves the page's clock on, step by step, until something shows. The clock must have been installed. */
    public void hurryUntil(Locator shown, long stepMillis) {
        await().pollInSameThread()
                .atMost(Duration.ofMillis(LONGEST_WAIT_MILLIS))
                .until(() -> {
                    boolean there = shown.count() > 0;
                    if (!there) {
                        page.clock().fastForward(stepMillis);
                    }
                    return there;
                });
    }

    /** Opens one of an admin's settings. */
    public void openSetting(String name) {
        link("Settings").click();
        link(name).click();
    }

    public Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    /** A caregiver's button in the timeline. */
    public Locator lane(String caregiver) {
        return page.locator(".lane > button", new Page.LocatorOptions().setHasText(caregiver));
    }

    /** Takes a file from the day's menu. */
    public Download download(String name) {
        button("Download").click();
        return page.waitForDownload(link(name)::click);
    }

    /** Carries a finger from the middle of one element to the far end of another, and lifts it. */
    public void swipe(Locator from, Locator to) {
        from.scrollIntoViewIfNeeded();
        BoundingBox start = from.boundingBox();
        BoundingBox end = to.boundingBox();
        CDPSession session = page.context().newCDPSession(page);
        touch(session, "touchStart", "{x:" + (start.x + start.width / 2) + ",y:" + (start.y + start.height / 2) + "}");
        touch(session, "touchMove", "{x:" + (end.x + 0.9 * end.width) + ",y:" + (end.y + end.height / 2) + "}");
        page.locator(".drag-tip").waitFor();
        touch(session, "touchEnd", "");
    }

    private static void touch(CDPSession session, String type, String points) {
        session.send(
                "Input.dispatchTouchEvent",
                JsonParser.parseString("{type:" + type + ",touchPoints:[" + points + "]}")
                        .getAsJsonObject());
    }

    /** Has axe-core check what is on show. */
    public void assertAccessible() {
        // The page has no frames, and only violations are read, which spares axe a second page and most of its report.
        AxeRunOptions options = new AxeRunOptions();
        options.setResultTypes(List.of("violations"));
        assertThat(new AxeBuilder(page)
                        .options(options)
                        .setLegacyMode(true)
                        .analyze()
                        .getViolations())
                .filteredOn(rule -> rule.getImpact().matches("serious|critical"))
                .extracting(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
                .isEmpty();
    }

    @Override
    public void close() {
        page.context().close();
        assertThat(mishaps).isEmpty();
    }

    private Locator named(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }
}
