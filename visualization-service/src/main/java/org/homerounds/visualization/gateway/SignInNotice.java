package org.homerounds.visualization.gateway;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.Cookie;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Tells the page that someone has signed in, by removing the cookie in which it notes that it knows whose session this
 * is. It cannot read the session itself, and may lose the signal before it can ask.
 */
@Singleton
public class SignInNotice {
    private static final int BEFORE_AUTHENTICATION = 950;

    void register(@Observes Filters filters) {
        filters.register(
                context -> {
                    if (context.normalizedPath().equals("/")
                            && !context.queryParam("code").isEmpty()) {
                        context.response()
                                .addCookie(Cookie.cookie("homerounds_session", "")
                                        .setPath("/")
                                        .setMaxAge(0));
                    }
                    context.next();
                },
                BEFORE_AUTHENTICATION);
    }
}
