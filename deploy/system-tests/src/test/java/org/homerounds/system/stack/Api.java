package org.homerounds.system.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;

/** The API, as one account calls it. */
public final class Api {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Map<String, Api> ACCOUNTS = new ConcurrentHashMap<>();

    private final String token;
    private final boolean checked;

    private Api(String token) {
        this(token, true);
    }

    private Api(String token, boolean checked) {
        this.token = token;
        this.checked = checked;
    }

    public static Api as(String account) {
        return ACCOUNTS.computeIfAbsent(
                account,
                name -> new Api(Stack.get().launch("token", name).output().strip()));
    }

    public static Api admin() {
        return as("north-admin");
    }

    /** With null, it sends none. */
    public static Api withToken(String token) {
        return new Api(token);
    }

    /** A request to one of the stack's ports, for {@link #send}. */
    public static HttpRequest.Builder at(int port, String path) {
        return HttpRequest.newBuilder(URI.create("http://localhost:" + port + path));
    }

    /** The status of a GET with no token, or 0 if nothing answers. */
    public static int statusAt(int port, String path) {
        try {
            return withToken(null).send(at(port, path)).status();
        } catch (IllegalStateException e) {
            return 0;
        }
    }

    static void forgetTokens() {
        ACCOUNTS.clear();
    }

    /** For a stack of an earlier release, which today's docs/openapi.yaml does not describe. */
    public Api unchecked() {
        return new Api(token, false);
    }

    public String token() {
        return token;
    }

    public Reply get(String path) {
        return call("GET", path, null);
    }

    public Reply put(String path, Object body, String... headers) {
        return call("PUT", path, body, headers);
    }

    public Reply post(String path, Object body, String... headers) {
        return call("POST", path, body, headers);
    }

    public Reply upload(String path, Map<String, byte[]> files) {
        return upload(path, files, null);
    }

    /** @param choices for the form's field of that name; null for none */
    public Reply upload(String path, Map<String, byte[]> files, Object choices) {
        ByteArrayOutputStream form = new ByteArrayOutputStream();
        if (choices != null) {
            form.writeBytes(bytesOf("--boundary\r\nContent-Disposition: form-data; name=\"choices\"\r\n\r\n"));
            form.writeBytes(bytesOf(choices));
            form.writeBytes(bytesOf("\r\n"));
        }
        files.forEach((name, content) -> {
            form.writeBytes(bytesOf(
                    "--boundary\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + name + "\"\r\n\r\n"));
            form.writeBytes(content);
            form.writeBytes(bytesOf("\r\n"));
        });
        form.writeBytes(bytesOf("--boundary--\r\n"));
        return post(path, form.toByteArray(), "Content-Type", "multipart/form-data; boundary=boundary");
    }

    /** Stores a day and asks for its plan, whose address it returns. */
    public String request(Day day, String order) {
        assertThat(put(Days.path(day), day).status()).isIn(200, 201);
        return post(Days.path(day) + "/plans", order)
                .expect(202)
                .header("Location")
                .substring("/api/v1".length());
    }

    public JsonNode plan(Day day) {
        JsonNode plan = ended(request(day, "{\"seconds\": 0.3}"));
        assertThat(plan.get("status").asText())
                .as(plan.path("failure").asText())
                .isEqualTo("done");
        return plan;
    }

    public JsonNode ended(String plan) {
        return await().atMost(Duration.ofMinutes(3))
                .until(
                        () -> get(plan).expect(200).json(),
                        seen -> seen.get("status").asText().matches("done|failed|cancelled"));
    }

    /** The body is a day, JSON text, bytes to send as they are, or anything that can be written as JSON. */
    public Reply call(String method, String path, Object body, String... headers) {
        byte[] bytes = body == null ? new byte[0] : bytesOf(body);
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(Stack.get().address() + "/api/v1" + path))
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofByteArray(bytes));
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        Reply reply = send(request);
        if (!checked) {
            return reply;
        }
        boolean accepted = body != null && !(body instanceof byte[]) && reply.status() < 300;
        Contract.check(
                method, reply.response().uri().getRawPath(), accepted ? Json.read(bytes, JsonNode.class) : null, reply);
        return reply;
    }

    /** Sends a request outside the public API, so unchecked. */
    public Reply send(HttpRequest.Builder request) {
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        try {
            return new Reply(CLIENT.send(
                    request.timeout(Duration.ofMinutes(1)).build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] bytesOf(Object body) {
        if (body instanceof Day day) {
            return DayJson.write(day);
        }
        if (body instanceof String text) {
            return text.getBytes(StandardCharsets.UTF_8);
        }
        return body instanceof byte[] raw ? raw : Json.write(body);
    }
}
