package org.homerounds.visualization.gateway;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.homerounds.visualization.maps.MapSettings;

/** Keeps the page from loading anything from elsewhere, and medical data out of caches and Referer headers. */
@Singleton
public class SecurityHeaders {
    private static final Pattern ORIGIN = Pattern.compile("https?://[^/]+");
    private static final int BEFORE_AUTHENTICATION = 1000;

    private final String policy;

    SecurityHeaders(MapSettings map) {
        String tiles = map.tiles()
                .map(ORIGIN::matcher)
                .filter(Matcher::lookingAt)
                .map(origin -> " " + origin.group().replace("{s}", "*"))
                .orElse("");
        this.policy =
                "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' data:"
                        + tiles + "; manifest-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    }

    void register(@Observes Filters filters) {
        filters.register(
                context -> {
                    context.addHeadersEndHandler(ended -> {
                        context.response()
                                .putHeader("Content-Security-Policy", policy)
                                .putHeader("X-Content-Type-Options", "nosniff")
                                .putHeader("Referrer-Policy", "strict-origin");
                        if (!context.request().path().startsWith("/static/")) {
                            context.response().putHeader("Cache-Control", "no-store");
                        }
                    });
                    context.next();
                },
                BEFORE_AUTHENTICATION);
    }
}
