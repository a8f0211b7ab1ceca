package org.homerounds.local;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import org.homerounds.formats.json.Json;

/** Keycloak's admin API, as its operator. */
final class Operator {
    static final String ELSEWHERE = "%nFor another Keycloak than the local one, set HOMEROUNDS_OIDC_URL,%n"
            + "HOMEROUNDS_KEYCLOAK_ADMIN_USER and HOMEROUNDS_KEYCLOAK_ADMIN_PASSWORD.";
    private static final String REALMS = "/realms/";

    private final String address;
    private final String token;

    Operator(Ports ports, Secrets secrets) throws InterruptedException {
        String realm = Keycloak.realm(ports);
        int cut = realm.lastIndexOf(REALMS);
        if (cut < 0) {
            throw new StackFailure("HOMEROUNDS_OIDC_URL must end in /realms/ and the realm's name.");
        }
        String user = requireNonNullElse(System.getenv("HOMEROUNDS_KEYCLOAK_ADMIN_USER"), "admin");
        String password = secrets.existing(Keycloak.ADMIN_PASSWORD)
                .orElseThrow(() -> new StackFailure(
                        "Name a running stack's folder with --data, or set " + Keycloak.ADMIN_PASSWORD + "."));
        address = realm.substring(0, cut) + "/admin" + realm.substring(cut);
        token = Keycloak.signIn(
                realm.substring(0, cut) + REALMS + "master",
                "grant_type=password&client_id=admin-cli&username=" + URLEncoder.encode(user, StandardCharsets.UTF_8)
                        + "&password=" + URLEncoder.encode(password, StandardCharsets.UTF_8));
    }

    JsonNode get(String path) throws InterruptedException {
        return Http.json(request(path));
    }

    /** One import is one transaction, so a name that is taken leaves nothing half made. */
    void add(ObjectNode parts) throws InterruptedException {
        Http.json(request("/partialImport")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(Json.write(parts.put("ifResourceExists", "FAIL")))));
    }

    private HttpRequest.Builder request(String path) {
        return Http.request(address + path).header("Authorization", "Bearer " + token);
    }
}
