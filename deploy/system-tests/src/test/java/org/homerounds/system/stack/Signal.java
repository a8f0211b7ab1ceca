package org.homerounds.system.stack;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * A phone's signal: a proxy that carries all of a browser's requests to the stack, and nowhere else. The browser's own
 * offline switch would not do, since it does not reach a service worker.
 */
public final class Signal implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Set<String> OF_ONE_HOP =
            Set.of("host", "connection", "proxy-connection", "content-length", "transfer-encoding", "accept-encoding");

    /** What becomes of a request. */
    public enum Strength {
        GOOD,
        NONE,
        /** It is never answered. */
        HANGS,
        /** It gets 503, as from an ingress with no service behind it. */
        SERVER_DOWN,
        /** It arrives, but the answer does not. */
        LOSES_ANSWERS
    }

    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Queue<String> carried = new ConcurrentLinkedQueue<>();
    private volatile Strength strength = Strength.GOOD;
    private volatile boolean upgraded;

    Signal() throws IOException {
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    public void set(Strength strength) {
        this.strength = strength;
    }

    /** Has the stack seem to serve another build, whose files are named "next-…". */
    public void upgradeTheServer() {
        upgraded = true;
    }

    /** The method and path of each request that has reached the stack. */
    public List<String> carried() {
        return List.copyOf(carried);
    }

    String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        Strength now = strength;
        if (now == Strength.HANGS) {
            return;
        }
        try (exchange) {
            String origin = "http://" + exchange.getRequestURI().getAuthority();
            if (now == Strength.NONE
                    || !List.of(Stack.get().address(), Stack.get().keycloak()).contains(origin)) {
                return;
            }
            if (now == Strength.SERVER_DOWN) {
                exchange.sendResponseHeaders(503, -1);
                return;
            }
            HttpResponse<byte[]> response = carry(exchange);
            if (now == Strength.GOOD) {
                answer(exchange, response);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private HttpResponse<byte[]> carry(HttpExchange exchange) throws IOException, InterruptedException {
        String address = exchange.getRequestURI().toString().replace("/bundle/next-", "/bundle/app-");
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address))
                .method(
                        exchange.getRequestMethod(),
                        HttpRequest.BodyPublishers.ofByteArray(
                                exchange.getRequestBody().readAllBytes()));
        exchange.getRequestHeaders().forEach((name, values) -> {
            if (isPassedOn(name)) {
                values.forEach(value -> request.header(name, value));
            }
        });
        HttpResponse<byte[]> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        carried.add(exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath());
        return response;
    }

    private void answer(HttpExchange exchange, HttpResponse<byte[]> response) throws IOException {
        response.headers().map().forEach((name, values) -> {
            if (isPassedOn(name)) {
                exchange.getResponseHeaders().put(name, values);
            }
        });
        byte[] body = response.body();
        if (upgraded && !response.uri().getPath().startsWith("/static/")) {
            body = new String(body, StandardCharsets.ISO_8859_1)
                    .replace("/bundle/app-", "/bundle/next-")
                    .getBytes(StandardCharsets.ISO_8859_1);
        }
        exchange.sendResponseHeaders(response.statusCode(), body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }

    private static boolean isPassedOn(String header) {
        return !OF_ONE_HOP.contains(header.toLowerCase(Locale.ROOT));
    }
}
