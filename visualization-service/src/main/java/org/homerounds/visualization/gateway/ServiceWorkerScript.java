package org.homerounds.visualization.gateway;

import io.quarkiverse.web.bundler.runtime.Bundle;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Gives the service worker an address that never changes and a text that changes with each build, which is how a browser
 * learns that it must fetch the page's files anew.
 */
@Singleton
public class ServiceWorkerScript {
    private final String script;

    ServiceWorkerScript(Bundle bundle) {
        this.script = """
                const BUNDLE = ["%s", "%s"];
                importScripts("%s");
                """.formatted(bundle.script("app"), bundle.style("app"), bundle.script("worker"));
    }

    void register(@Observes Router router) {
        router.get("/service-worker.js")
                .handler(context -> context.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, "text/javascript")
                        .end(script));
    }
}
