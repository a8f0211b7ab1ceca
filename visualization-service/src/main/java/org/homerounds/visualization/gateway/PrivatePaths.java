package org.homerounds.visualization.gateway;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.stream.Stream;

/** Health and metrics are for the operator's own network, so they are hidden from whoever comes through a proxy. */
@Singleton
public class PrivatePaths {
    private static final int BEFORE_AUTHENTICATION = 900;

    void register(@Observes Filters filters) {
        filters.register(
                context -> {
                    boolean proxied = Stream.of("Forwarded", "X-Forwarded-For")
                            .anyMatch(context.request().headers()::contains);
                    if (proxied && context.normalizedPath().startsWith("/q/")) {
                        context.response().setStatusCode(404).end();
                    } else {
                        context.next();
                    }
                },
                BEFORE_AUTHENTICATION);
    }
}
