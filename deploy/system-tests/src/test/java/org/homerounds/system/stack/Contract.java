package org.homerounds.system.stack;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** docs/openapi.yaml. Every call that a test makes is checked against it, which keeps it true. */
public final class Contract {
    private static final JsonNode DOCUMENT = load();
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

    public record Route(String method, String path, JsonNode operation) {
        public boolean allows(String role) {
            return operation
                    .path("x-roles")
                    .valueStream()
                    .anyMatch(allowed -> allowed.asText().equals(role));
        }

        boolean matches(String calledMethod, String calledPath) {
            return method.equals(calledMethod) && calledPath.matches(path.replaceAll("\\{\\w+}", "[^/]+"));
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    private Contract() {}

    public static List<Route> routes() {
        return routesOf(DOCUMENT);
    }

    public static List<Route> routesOf(JsonNode document) {
        List<Route> routes = new ArrayList<>();
        document.path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) ->
                        routes.add(new Route(method.toUpperCase(Locale.ROOT), path, operation))));
        return routes;
    }

    static void check(String method, String path, @Nullable JsonNode request, Reply reply) {
        if (reply.status() >= 400 && path.matches("/api/v1/centres/[^/]+/fhir(/.*)?")) {
            assertThat(reply.header("Content-Type")).startsWith("application/fhir+json");
            assertThat(reply.json().path("resourceType").asText()).isEqualTo("OperationOutcome");
            return;
        }
        if (reply.status() >= 400) {
            assertThat(reply.header("Content-Type"))
                    .as("%s %s answered %d", method, path, reply.status())
                    .startsWith("application/problem+json");
            validate(DOCUMENT.at("/components/schemas/Problem"), reply.json());
            return;
        }
        Route route = routes().stream()
                .filter(known -> known.matches(method, path))
                .findFirst()
                .orElseThrow(() -> new AssertionError(method + " " + path + " is not documented"));
        String type = reply.header("Content-Type").split(";")[0];
        JsonNode schema = route.operation()
                .path("responses")
                .path("" + reply.status())
                .path("content")
                .path(type)
                .path("schema");
        assertThat(schema.isMissingNode())
                .as("%s documents no %d of %s", route, reply.status(), type)
                .isFalse();
        if (type.endsWith("json")) {
            validate(schema, reply.json());
        }
        if (request != null) {
            validate(route.operation().at("/requestBody/content/application~1json/schema"), request);
        }
    }

    private static void validate(JsonNode schema, JsonNode value) {
        ObjectNode whole = ((ObjectNode) schema).deepCopy().set("components", DOCUMENT.get("components"));
        assertThat(SCHEMAS.getSchema(whole).validate(value))
                .as("departures from docs/openapi.yaml")
                .isEmpty();
    }

    private static JsonNode load() {
        try {
            return new YAMLMapper()
                    .readTree(Stack.HOME.resolve("docs/openapi.yaml").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
