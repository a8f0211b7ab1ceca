package org.homerounds.local;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.homerounds.formats.json.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Adds a tenant, which exists in Keycloak alone: the services know one by its tokens. */
@Command(
        name = "add-tenant",
        description = "Add a tenant with its first admin.",
        footer = {
            "",
            "For another Keycloak than the local one, set HOMEROUNDS_OIDC_URL,",
            "HOMEROUNDS_KEYCLOAK_ADMIN_USER and HOMEROUNDS_KEYCLOAK_ADMIN_PASSWORD."
        })
final class AddTenantCommand implements Callable<Integer> {
    private static final String REALMS = "/realms/";

    @Parameters(paramLabel = "TENANT", description = "Its id: small letters, digits and hyphens. It cannot change.")
    private String tenant;

    @Option(names = "--admin", paramLabel = "USER", required = true, description = "The first admin's user name.")
    private String admin;

    @Option(
            names = "--centre",
            paramLabel = "ID",
            description = "Add groups for this centre's staff and planners. Repeatable.")
    private List<String> centres = new ArrayList<>();

    @Option(names = "--records", description = "Add a service account for the tenant's records system.")
    private boolean records;

    @Mixin
    private DataOption data;

    @Mixin
    private PortOption port;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!tenant.matches("[a-z0-9][a-z0-9-]{0,62}")) {
            throw new StackFailure(
                    "A tenant's id is up to 63 small letters, digits and hyphens, not \"" + tenant + "\".");
        }
        if (!admin.matches("[a-z0-9][a-z0-9.@_-]{2,99}")) {
            throw new StackFailure("--admin must be 3 to 100 small letters, digits and the signs . @ _ -");
        }
        String realm = Keycloak.realm(port.ports());
        int cut = realm.lastIndexOf(REALMS);
        if (cut < 0) {
            throw new StackFailure("HOMEROUNDS_OIDC_URL must end in /realms/ and the realm's name.");
        }
        String server = realm.substring(0, cut);
        String password = Secrets.random();
        String secret = Secrets.random();
        // One import is one transaction, so a name that is taken leaves nothing half made.
        Http.json(Http.request(server + "/admin" + realm.substring(cut) + "/partialImport")
                .header("Authorization", "Bearer " + operatorToken(server))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(Json.write(additions(password, secret)))));
        System.out.println("Added the tenant " + tenant + ".");
        System.out.println("Admin: " + admin + "\nPassword, to be changed at the first sign-in: " + password);
        if (records) {
            System.out.println("Records client: " + recordsClient() + "\nClient secret: " + secret);
        }
        return 0;
    }

    private String operatorToken(String server) throws IOException, InterruptedException {
        String user = requireNonNullElse(System.getenv("HOMEROUNDS_KEYCLOAK_ADMIN_USER"), "admin");
        String password = new Secrets(data.folders())
                .existing(Keycloak.ADMIN_PASSWORD)
                .orElseThrow(() -> new StackFailure(
                        "Name a running stack's folder with --data, or set " + Keycloak.ADMIN_PASSWORD + "."));
        return Keycloak.signIn(
                server + REALMS + "master",
                "grant_type=password&client_id=admin-cli&username=" + URLEncoder.encode(user, StandardCharsets.UTF_8)
                        + "&password=" + URLEncoder.encode(password, StandardCharsets.UTF_8));
    }

    private ObjectNode additions(String password, String secret) {
        ObjectNode all = Json.object().put("ifResourceExists", "FAIL");
        ObjectNode group =
                group(all.putArray("groups"), tenant, "tenant", tenant).put("path", "/" + tenant);
        centres.stream().distinct().forEach(centre -> addCentre(group, centre));
        ObjectNode first = member(all, admin, "admin");
        first.putArray("credentials").addObject().put("type", "password").put("value", password);
        first.putArray("requiredActions").add("UPDATE_PASSWORD");
        if (records) {
            all.putArray("clients")
                    .addObject()
                    .put("clientId", recordsClient())
                    .put("secret", secret)
                    .put("publicClient", false)
                    .put("serviceAccountsEnabled", true)
                    .put("standardFlowEnabled", false)
                    .putArray("defaultClientScopes")
                    .add("homerounds");
            member(all, "service-account-" + recordsClient(), "records").put("serviceAccountClientId", recordsClient());
        }
        return all;
    }

    private String recordsClient() {
        return tenant + "-records";
    }

    private static void addCentre(ObjectNode tenant, String centre) {
        ObjectNode staff = group(tenant.withArray("subGroups"), centre, "centres", centre);
        group(staff.putArray("subGroups"), "planners", "centres", centre + "=planner")
                .putArray("realmRoles")
                .add("planner");
    }

    private static ObjectNode group(ArrayNode groups, String name, String claim, String value) {
        ObjectNode group = groups.addObject().put("name", name);
        group.putObject("attributes").putArray(claim).add(value);
        return group;
    }

    private ObjectNode member(ObjectNode all, String name, String role) {
        ObjectNode user =
                all.withArray("users").addObject().put("username", name).put("enabled", true);
        user.putArray("realmRoles").add(role);
        user.putArray("groups").add("/" + tenant);
        return user;
    }
}
