package org.homerounds.local;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.formats.json.Json;
import org.jspecify.annotations.Nullable;

/** The identity server: ours, with the demo realm, or the realm that HOMEROUNDS_OIDC_URL names. */
final class Keycloak {
    static final List<String> DEMO_ACCOUNTS = List.of("north-admin", "north-planner", "north-caregiver", "south-admin");
    static final String DEMO_PASSWORD = "demo";
    static final String ADMIN_PASSWORD = "HOMEROUNDS_KEYCLOAK_ADMIN_PASSWORD";

    private static final @Nullable String EXISTING = System.getenv("HOMEROUNDS_OIDC_URL");
    static final String REALM_FILE = "homerounds-realm.json";

    private final Site site;

    Keycloak(Site site) {
        this.site = site;
    }

    static boolean isOurs() {
        return EXISTING == null;
    }

    static String realm(Ports ports) {
        return requireNonNullElse(EXISTING, "http://localhost:" + ports.keycloak() + "/realms/homerounds");
    }

    static String token(Ports ports, String account) throws InterruptedException {
        String form = "grant_type=password&client_id=demo-tokens&username=" + account + "&password=" + DEMO_PASSWORD;
        return signIn(realm(ports), form);
    }

    static String signIn(String realm, String form) throws InterruptedException {
        return Http.json(Http.request(realm + "/protocol/openid-connect/token")
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(form)))
                .path("access_token")
                .asText();
    }

    Map<Integer, String> ports() {
        return isOurs() ? Map.of(site.ports().keycloak(), "Keycloak") : Map.of();
    }

    void start(Postgres postgres) throws IOException, InterruptedException {
        String discovery = realm(site.ports()) + "/.well-known/openid-configuration";
        if (!isOurs()) {
            Http.json(Http.request(discovery));
            return;
        }
        Path home = site.folders().servers().resolve("keycloak");
        String script = home.resolve("bin/kc.sh").toString();
        Map<String, String> environment = environment(postgres);
        Path optimised = home.resolve("optimised");
        if (Files.notExists(optimised)) {
            site.processes().run("keycloak-setup", List.of("sh", script, "build"), environment);
            Files.writeString(optimised, "");
        }
        Files.write(Files.createDirectories(home.resolve("data/import")).resolve(REALM_FILE), demoRealm());
        site.processes()
                .start(
                        "keycloak",
                        ProcessTable.Tier.SERVER,
                        List.of("sh", script, "start", "--optimized", "--import-realm"),
                        environment)
                .awaitReady(() -> Http.isOk(discovery));
        updateRealm();
    }

    /** The operator is called on only if the client is missing, since their password may have been changed. */
    private void updateRealm() throws IOException, InterruptedException {
        try {
            signIn(
                    realm(site.ports()),
                    "grant_type=client_credentials&client_id=" + UpdateRealmCommand.LOGINS_CLIENT + "&client_secret="
                            + URLEncoder.encode(site.secrets().client("intake"), StandardCharsets.UTF_8));
        } catch (StackFailure missing) {
            try {
                UpdateRealmCommand.update(new Operator(site.ports(), site.secrets()), site.folders());
            } catch (StackFailure refused) {
                System.out.println("Admins cannot manage logins until you run ./homerounds update-realm with "
                        + ADMIN_PASSWORD + " set.");
            }
        }
    }

    static ObjectNode realmFile(Folders folders, String name) throws IOException {
        return Json.read(
                Files.readAllBytes(folders.home().resolve("deploy/keycloak").resolve(name)), ObjectNode.class);
    }

    /** The realm that production imports, and the demo accounts, which only this adds. */
    private byte[] demoRealm() throws IOException {
        ObjectNode realm = realmFile(site.folders(), REALM_FILE);
        realmFile(site.folders(), "demo-accounts.json")
                .forEachEntry((kind, items) -> realm.withArray(kind).addAll((ArrayNode) items));
        // Keycloak lets a loopback address have any port.
        realm.findValues("redirectUris")
                .forEach(list ->
                        ((ArrayNode) list).removeAll().add("http://localhost/").add("http://127.0.0.1/"));
        return Json.write(realm);
    }

    private Map<String, String> environment(Postgres postgres) {
        List<String> jvm = Jvm.light("512m");
        Map<String, String> environment = new HashMap<>();
        environment.put("JAVA", jvm.get(0));
        environment.put("JAVA_OPTS", String.join(" ", jvm.subList(1, jvm.size())));
        environment.put("KC_DB", "postgres");
        environment.put("KC_DB_URL", "jdbc:" + postgres.url());
        environment.put("KC_DB_USERNAME", Postgres.role("keycloak"));
        environment.put("KC_DB_SCHEMA", Postgres.role("keycloak"));
        environment.put("KC_DB_PASSWORD", site.secrets().database("keycloak"));
        environment.put("KC_DB_POOL_MAX_SIZE", "8");
        environment.put("KC_CACHE", "local");
        environment.put("KC_HTTP_ENABLED", "true");
        environment.put("KC_HTTP_HOST", Ports.LOOPBACK);
        environment.put("KC_HTTP_PORT", String.valueOf(site.ports().keycloak()));
        environment.put("KC_HOSTNAME", "http://localhost:" + site.ports().keycloak());
        environment.put("KC_BOOTSTRAP_ADMIN_USERNAME", "admin");
        environment.put("KC_BOOTSTRAP_ADMIN_PASSWORD", site.secrets().get(ADMIN_PASSWORD));
        for (String service : Services.NAMES) {
            environment.put(Secrets.clientVariable(service), site.secrets().client(service));
        }
        return environment;
    }
}
