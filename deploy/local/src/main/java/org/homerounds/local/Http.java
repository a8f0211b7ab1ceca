package org.homerounds.local;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.homerounds.formats.json.Json;

/** The launcher's calls to its own servers. */
final class Http {
    static final int CONFLICT = 409;

    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();

    private Http() {}

    static HttpRequest.Builder request(String address) {
        return HttpRequest.newBuilder(URI.create(address)).timeout(Duration.ofMinutes(2));
    }

    static boolean isOk(String address) throws IOException, InterruptedException {
        return CLIENT.send(request(address).build(), HttpResponse.BodyHandlers.discarding())
                        .statusCode()
                == 200;
    }

    static JsonNode json(HttpRequest.Builder builder) throws InterruptedException {
        return json(builder, 200);
    }

    /** @param expected a refusal that is an answer too */
    static JsonNode json(HttpRequest.Builder builder, int expected) throws InterruptedException {
        HttpRequest request = builder.build();
        try {
            HttpResponse<byte[]> response = CLIENT.send(request, HttpResponse.BodyHandlers.ofByteArray());
            if (response.statusCode() >= 300 && response.statusCode() != expected) {
                throw new StackFailure(request.uri() + " answered " + response.statusCode() + ": "
                        + new String(response.body(), StandardCharsets.UTF_8));
            }
            return Json.read(response.body(), JsonNode.class);
        } catch (IOException e) {
            throw new StackFailure("Nothing answers at " + request.uri().getAuthority() + ". Is it running?");
        }
    }
}
