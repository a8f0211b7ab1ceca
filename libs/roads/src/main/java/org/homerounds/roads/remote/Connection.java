package org.homerounds.roads.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.TravelException.Kind;
import org.jspecify.annotations.Nullable;

/** Calls one provider at its rate, and tries again, ever more slowly, after a failure that may pass. */
final class Connection {
    private static final int MOST_TRIES = 4;
    /** The waits between this many tries add up to more than a minute, which is what most limits count in. */
    private static final int MOST_TRIES_WHEN_THROTTLED = 7;

    private static final Duration LONGEST_CALL = Duration.ofSeconds(90);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(90);
    private static final Duration LONGEST_JOB = Duration.ofMinutes(10);

    /** It follows no redirect, which could carry a key or a patient's coordinates to some other host. */
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .proxy(ProxySelector.getDefault())
            .build();

    private final String provider;
    private final Rate rate;
    private final Timer timer;

    Connection(String provider, Endpoint endpoint, Rate documented, Timer timer) {
        Integer configured = endpoint.callsPerMinute();
        this.provider = provider;
        this.rate = configured == null ? documented : Rate.perMinute(configured);
        this.timer = timer;
    }

    static HttpRequest.Builder get(String url) {
        return HttpRequest.newBuilder(URI.create(url)).header("User-Agent", "Homerounds/0.1 (home-care planning)");
    }

    static HttpRequest.Builder post(String url, String contentType, JsonNode body) {
        return get(url).header("Content-Type", contentType).POST(HttpRequest.BodyPublishers.ofString(body.toString()));
    }

    static HttpRequest.Builder keyed(HttpRequest.Builder request, String header, @Nullable String key) {
        return key == null ? request : request.header(header, key);
    }

    static String encode(@Nullable String value) {
        return URLEncoder.encode(value == null ? "" : value, StandardCharsets.UTF_8);
    }

    /** An address that a provider's reply tells us to follow. */
    static URI link(Reply reply, String url) {
        try {
            URI link = new URI(url);
            if (link.getHost() == null || link.getScheme() == null) {
                throw reply.incomplete();
            }
            return link;
        } catch (URISyntaxException e) {
            throw reply.incomplete();
        }
    }

    /** @param read makes sense of the reply; if it throws a passing failure, the call is made again */
    <T> T call(HttpRequest.Builder request, Function<Reply, T> read) {
        for (int tries = 1; ; tries++) {
            timer.sleep(rate.book(timer.now()));
            Reply reply = null;
            try {
                reply = send(request.build());
                return read.apply(reply);
            } catch (TravelException e) {
                boolean throttled = reply != null && reply.status() == 429;
                if (!e.isPassing() || tries >= (throttled ? MOST_TRIES_WHEN_THROTTLED : MOST_TRIES)) {
                    throw e;
                }
                timer.sleep(backOff(tries, reply == null ? "" : reply.header("Retry-After")));
            }
        }
    }

    /** Asks after a background job until it has a result. */
    <T> T await(Duration interval, Supplier<Optional<T>> poll) {
        Duration deadline = timer.now().plus(LONGEST_JOB);
        while (timer.now().compareTo(deadline) < 0) {
            timer.sleep(capped(interval));
            Optional<T> result = poll.get();
            if (result.isPresent()) {
                return result.get();
            }
        }
        throw new TravelException(Kind.UNAVAILABLE, provider + " does not finish the matrix. Try again later.");
    }

    private static Duration backOff(int tries, String retryAfter) {
        long millis = (1000L << (tries - 1)) + ThreadLocalRandom.current().nextLong(250);
        long asked = retryAfter.matches("\\d{1,6}") ? 1000 * Long.parseLong(retryAfter) : 0;
        return capped(Duration.ofMillis(Math.max(millis, asked)));
    }

    private static Duration capped(Duration wait) {
        return wait.compareTo(LONGEST_WAIT) < 0 ? wait : LONGEST_WAIT;
    }

    private Reply send(HttpRequest request) {
        // Not the request's own timeout, which ends with the headers and would let a stalled body hang for ever.
        CompletableFuture<HttpResponse<byte[]>> response =
                HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
        try {
            return new Reply(provider, response.get(LONGEST_CALL.toSeconds(), TimeUnit.SECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unreachable(e);
        } catch (ExecutionException | TimeoutException e) {
            throw unreachable(e.getCause() == null ? e : e.getCause());
        } finally {
            response.cancel(true);
        }
    }

    private TravelException unreachable(Throwable cause) {
        return new TravelException(
                Kind.UNAVAILABLE,
                provider + " cannot be reached (" + cause.getClass().getSimpleName() + "). Try again later.");
    }
}
