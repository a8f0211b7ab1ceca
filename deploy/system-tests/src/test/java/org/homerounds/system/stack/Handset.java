package org.homerounds.system.stack;

import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.BrowserType;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;

/** A phone, with a browser that keeps its storage in a folder, and a signal that can fail. */
public final class Handset implements AutoCloseable {
    /** All that the page has in the browser's stores, as text: its records, and the addresses in its caches. */
    private static final String KEPT = """
            async () => {
              const all = [{ ...localStorage }, { ...sessionStorage }];
              const result = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
              for (const { name } of await indexedDB.databases()) {
                const database = await result(indexedDB.open(name));
                for (const store of database.objectStoreNames) {
                  all.push(await result(database.transaction(store).objectStore(store).getAll()));
                }
                database.close();
              }
              for (const name of await caches.keys()) {
                all.push((await (await caches.open(name)).keys()).map(({ url }) => url));
              }
              return JSON.stringify(all, (key, value) => (value instanceof Map ? [...value] : value));
            }""";

    public final Signal signal = new Signal();
    public Tab tab;

    private final Path profile;
    private final ZoneId zone;

    /** Signs in, and waits until the page could open with no signal. */
    public Handset(Path profile, ZoneId zone, String account) throws IOException {
        this.profile = profile;
        this.zone = zone;
        start();
        tab.signIn(account);
        awaitKept("/index.html");
        tab.page.waitForFunction("navigator.serviceWorker.controller");
    }

    public void restartBrowser() {
        tab.close();
        start();
    }

    public Tab openAnotherTab() {
        Tab other = new Tab(tab.page.context().newPage());
        other.page.navigate(Stack.get().address());
        return other;
    }

    public String kept() {
        return (String) tab.page.evaluate(KEPT);
    }

    public void awaitKept(String text) {
        await().pollInSameThread().atMost(Duration.ofMinutes(1)).until(this::kept, kept -> kept.contains(text));
    }

    @Override
    public void close() {
        try (signal) {
            tab.close();
        }
    }

    private void start() {
        BrowserType.LaunchPersistentContextOptions options = new BrowserType.LaunchPersistentContextOptions()
                .setExecutablePath(Chromium.program())
                .setArgs(List.of("--disable-gpu"))
                .setProxy(signal.address())
                .setViewportSize(360, 740)
                .setIsMobile(true)
                .setHasTouch(true)
                .setLocale("en-GB")
                .setTimezoneId(zone.getId());
        tab = new Tab(Chromium.get()
                .browserType()
                .launchPersistentContext(profile, options)
                .newPage());
        tab.page.navigate(Stack.get().address());
    }
}
