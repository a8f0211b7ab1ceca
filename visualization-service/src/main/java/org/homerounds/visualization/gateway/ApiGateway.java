package org.homerounds.visualization.gateway;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.httpproxy.Body;
import io.vertx.httpproxy.HttpProxy;
import io.vertx.httpproxy.ProxyContext;
import io.vertx.httpproxy.ProxyInterceptor;
import io.vertx.httpproxy.ProxyResponse;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.homerounds.formats.json.Json;
import org.homerounds.platform.problems.Problem;

/**
 * Gives the page and the API one origin, by passing on to intake-service all of {@code /api} that is not a map. A
 * browser's session becomes a bearer token on the way, so no script ever holds one. Intake checks every token itself.
 */
@Singleton
public class ApiGateway {
    private static final long MOST_BODY_BYTES = 16L << 20;
    /** Quarkus's own check, at -2, answers with no body. */
    private static final int BEFORE_UPLOAD_LIMIT = -3;

    private final HttpProxy proxy;
    private final boolean behindTls;

    ApiGateway(
            Vertx vertx,
            @ConfigProperty(name = "homerounds.intake.url") URI intake,
            @ConfigProperty(name = "homerounds.behind-tls-proxy") boolean behindTls) {
        this.behindTls = behindTls;
        boolean secure = "https".equals(intake.getScheme());
        int usualPort = secure ? 443 : 80;
        this.proxy = HttpProxy.reverseProxy(vertx.createHttpClient(
                        new HttpClientOptions()
                                .setSsl(secure)
                                .setConnectTimeout(5_000)
                                .setKeepAliveTimeout(30),
                        new PoolOptions().setHttp1MaxSize(200)))
                .origin(intake.getPort() < 0 ? usualPort : intake.getPort(), intake.getHost())
                .addInterceptor(new OutageAsProblem());
    }

    void register(@Observes Router router) {
        router.route("/api/*").order(BEFORE_UPLOAD_LIMIT).handler(ApiGateway::checkSize);
        router.route("/api/*").handler(this::handle);
    }

    private static void checkSize(RoutingContext context) {
        if (declaredLength(context.request()) > MOST_BODY_BYTES) {
            refuse(context, Problem.of(413, "The body is larger than 16 MiB."));
        } else {
            context.next();
        }
    }

    private void handle(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (context.normalizedPath().startsWith("/api/v1/maps/")) {
            context.next();
        } else if (!request.path().startsWith("/api/") || request.path().matches("(?i).*/(\\.|%2e){2}(/.*)?")) {
            refuse(context, Problem.of(404, "There is nothing at this address."));
        } else if (request.headers().contains(HttpHeaders.AUTHORIZATION) || !hasSession(request)) {
            forward(request);
        } else if (!request.method().equals(HttpMethod.GET)
                && !request.headers().contains("X-Requested-With")) {
            // Another site can make a browser send its cookies, but not a header of its choosing.
            refuse(context, Problem.of(403, "A change by a signed-in browser needs the header X-Requested-With."));
        } else {
            request.pause();
            QuarkusHttpUser.getSecurityIdentity(context, null)
                    .subscribe()
                    .with(identity -> forwardAs(identity, context), expired -> forward(request));
        }
    }

    private void forwardAs(SecurityIdentity identity, RoutingContext context) {
        HttpServerRequest request = context.request();
        if (isMeantForAnother(identity, request)) {
            refuse(context, Problem.of(401, "Another account has signed in on this browser."));
            return;
        }
        AccessTokenCredential token = identity.getCredential(AccessTokenCredential.class);
        if (token != null) {
            request.headers().set(HttpHeaders.AUTHORIZATION, "Bearer " + token.getToken());
            endSessionIfRefused(context);
        }
        forward(request);
    }

    /** The token of a login that was changed is void. While its session lasted, signing in would get no new one. */
    private static void endSessionIfRefused(RoutingContext context) {
        List<String> names = context.request().cookies().stream()
                .map(Cookie::getName)
                .filter(name -> name.startsWith("q_session"))
                .toList();
        context.addHeadersEndHandler(ending -> {
            if (context.response().getStatusCode() == 401) {
                names.forEach(name ->
                        context.response().headers().add(HttpHeaders.SET_COOKIE, name + "=; Max-Age=0; Path=/"));
            }
        });
    }

    /** Tabs share one session, so a page may name the account that its request is for, as a form's field. */
    private static boolean isMeantForAnother(SecurityIdentity identity, HttpServerRequest request) {
        String meant = request.getHeader("X-Account");
        return meant != null
                && !identity.isAnonymous()
                && !meant.equals(
                        "user=" + URLEncoder.encode(identity.getPrincipal().getName(), StandardCharsets.UTF_8));
    }

    private void forward(HttpServerRequest request) {
        request.headers().remove(HttpHeaders.COOKIE);
        // Intake's links in FHIR must lead back here, whatever a client has put in these headers.
        request.headers()
                .set("X-Forwarded-Proto", behindTls ? "https" : request.scheme())
                .set("X-Forwarded-Host", hostOf(request));
        proxy.handle(request);
    }

    private static String hostOf(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        return authority == null
                ? "localhost"
                : authority.host() + (authority.port() < 0 ? "" : ":" + authority.port());
    }

    private static boolean hasSession(HttpServerRequest request) {
        return request.cookies().stream().anyMatch(cookie -> cookie.getName().startsWith("q_session"));
    }

    private static long declaredLength(HttpServerRequest request) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        return length == null ? 0 : Long.parseLong(length);
    }

    private static void refuse(RoutingContext context, Problem problem) {
        context.request().resume();
        context.response()
                .setStatusCode(problem.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
                .end(Buffer.buffer(Json.write(problem)));
    }

    private static final class OutageAsProblem implements ProxyInterceptor {
        @Override
        public Future<ProxyResponse> handleProxyRequest(ProxyContext context) {
            return context.sendRequest()
                    .otherwise(failure -> context.request()
                            .release()
                            .response()
                            .setStatusCode(503)
                            .putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
                            .putHeader(HttpHeaders.RETRY_AFTER, "5")
                            .setBody(Body.body(Buffer.buffer(
                                    Json.write(Problem.of(503, "The service is not answering. Try again shortly."))))));
        }
    }
}
