package org.homerounds.local;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.homerounds.formats.json.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Keycloak imports a realm only once, so this adds to an earlier release's what today's file has beyond it. */
@Command(
        name = "update-realm",
        description = "Give an earlier release's Keycloak realm what this one needs.",
        footer = Operator.ELSEWHERE)
final class UpdateRealmCommand implements Callable<Integer> {
    static final String LOGINS_CLIENT = "intake-logins";

    @Mixin
    private DataOption data;

    @Mixin
    private PortOption port;

    @Override
    public Integer call() throws IOException, InterruptedException {
        boolean added = update(new Operator(port.ports(), new Secrets(data.folders())), data.folders());
        System.out.println(
                added
                        ? "Added the client " + LOGINS_CLIENT + ": admins can now manage logins."
                        : "The realm is up to date.");
        return 0;
    }

    /** Says whether anything was lacking. */
    static boolean update(Operator operator, Folders folders) throws IOException, InterruptedException {
        if (!operator.get("/clients?clientId=" + LOGINS_CLIENT).isEmpty()) {
            return false;
        }
        String intake =
                operator.get("/clients?clientId=intake-service").at("/0/id").asText();
        JsonNode realm = Keycloak.realmFile(folders, Keycloak.REALM_FILE);
        ObjectNode parts = Json.object();
        parts.putArray("clients")
                .add(ofLogins(realm.path("clients"), "clientId")
                        .set(
                                "secret",
                                operator.get("/clients/" + intake + "/client-secret")
                                        .get("value")));
        parts.putArray("users").add(ofLogins(realm.path("users"), "serviceAccountClientId"));
        operator.add(parts);
        return true;
    }

    private static ObjectNode ofLogins(JsonNode items, String field) {
        return (ObjectNode) items.valueStream()
                .filter(item -> item.path(field).asText().equals(LOGINS_CLIENT))
                .findFirst()
                .orElseThrow();
    }
}
