package org.homerounds.local;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.homerounds.formats.json.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Adds a tenant, which exists in Keycloak alone: the services know one by its tokens. */
@Command(name = "add-tenant", description = "Add a tenant with its first admin.", footer = Operator.ELSEWHERE)
final class AddTenantCommand implements Callable<Integer> {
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
        String password = Secrets.random();
        String secret = Secrets.random();
        new Operator(port.ports(), new Secrets(data.folders())).add(additions(password, secret));
        System.out.println("Added the tenant " + tenant + ".");
        System.out.println("Admin: " + admin + "\nPassword, to be changed at the first sign-in: " + password);
        if (records) {
            System.out.println("Records client: " + recordsClient() + "\nClient secret: " + secret);
        }
        return 0;
    }

    private ObjectNode additions(String password, String secret) {
        ObjectNode all = Json.object();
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
