package org.homerounds.intake.logins;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.homerounds.formats.json.Json;
import org.homerounds.platform.problems.PassingFailure;
import org.homerounds.platform.problems.ProblemException;
import org.jspecify.annotations.Nullable;

/**
 * Keycloak's admin API, as the client intake-logins. That has intake-service's secret but tokens of its own, so the right
 * to manage users is in none that another service is sent. Every call blocks.
 */
@Singleton
class Keycloak {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int PAGE = 500;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PATIENCE)
            .build();
    private final String realm;
    private final String secret;

    Keycloak(
            @ConfigProperty(name = "homerounds.oidc.url") String realm,
            @ConfigProperty(name = "homerounds.oidc.secret") String secret) {
        this.realm = realm.replaceFirst("/$", "");
        this.secret = secret;
    }

    /** For one request. */
    Admin signIn() {
        HttpResponse<byte[]> reply = send(HttpRequest.newBuilder(URI.create(realm + "/protocol/openid-connect/token"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(
                        "grant_type=client_credentials&client_id=intake-logins&client_secret=" + encoded(secret))));
        if (reply.statusCode() / 100 == 4) {
            throw notSetUp();
        }
        return new Admin(bodyOf(reply).path("access_token").asText());
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    /** Calls paths under the realm's. */
    final class Admin {
        private final String token;

        private Admin(String token) {
            this.token = token;
        }

        JsonNode get(String path) {
            return call("GET", path, null);
        }

        /** Every page of a list, with attributes and roles. */
        List<JsonNode> all(String path) {
            List<JsonNode> items = new ArrayList<>();
            JsonNode page;
            do {
                page = get(path + (path.contains("?") ? "&" : "?") + "briefRepresentation=false&max=" + PAGE + "&first="
                        + items.size());
                page.forEach(items::add);
            } while (page.size() == PAGE);
            return items;
        }

        JsonNode call(String method, String path, @Nullable Object body) {
            return bodyOf(send(HttpRequest.newBuilder(
                            URI.create(realm.replaceFirst("/realms/[^/]+$", "/admin$0") + path))
                    .header("Authorization", "Bearer " + token)
                    .header("Content-Type", "application/json")
                    .method(
                            method,
                            body == null ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(Json.write(body)))));
        }

        /** @param holder the path of a user or a group */
        void grant(String holder, String role) {
            List<JsonNode> lacking = get(holder + "/role-mappings/realm/available")
                    .valueStream()
                    .filter(available -> available.path("name").asText().equals(role))
                    .toList();
            call("POST", holder + "/role-mappings/realm", lacking);
        }
    }

    private HttpResponse<byte[]> send(HttpRequest.Builder request) {
        try {
            return http.send(request.timeout(PATIENCE).build(), BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new PassingFailure(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new PassingFailure(e);
        }
    }

    /** Keycloak's own words are not passed on, since they may quote an account. */
    private static JsonNode bodyOf(HttpResponse<byte[]> reply) {
        int status = reply.statusCode();
        if (status / 100 == 2) {
            return reply.body().length == 0 ? Json.object() : Json.read(reply.body(), JsonNode.class);
        }
        throw switch (status) {
            case 401, 403 -> notSetUp();
            case 409 -> new ProblemException(409, "That name is taken.");
            default -> new ProblemException(502, "Keycloak answered " + status + ". Look at the login, and try again.");
        };
    }

    private static ProblemException notSetUp() {
        return new ProblemException(
                501, "Logins cannot be managed here until your operator runs ./homerounds update-realm.");
    }
}
