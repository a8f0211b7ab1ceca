package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Contract;
import org.homerounds.system.stack.Contract.Route;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Reply;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every documented route, called by everyone who must not get in. */
class AccessTest {
    private static final Map<String, String> ROLES =
            Map.of("north-admin", "admin", "north-planner", "planner", "north-caregiver", "caregiver");

    private static Day day;
    private static String plan;
    private static Api tenantless;
    private static Api records;

    @BeforeAll
    static void planADayThatOnlyNorthsAdminMaySee() {
        tenantless = Realm.newAdminOf(List.of());
        records = Realm.newAccount("records", List.of("/north"));
        day = Days.ofNewCentre(10);
        plan = Api.admin().plan(day).get("id").asText();
    }

    static List<Route> routes() {
        return Contract.routes();
    }

    static Stream<Route> routesOfACentreOrPlan() {
        return routes().stream().filter(AccessTest::namesACentreOrPlan);
    }

    private static boolean namesACentreOrPlan(Route route) {
        return route.path().contains("{centre}") || route.path().contains("/plans/{id}");
    }

    @Test
    void documentsEveryRouteThatTheServicesHave() {
        Stack stack = Stack.get();
        Stream<String> served = Stream.of(stack.port, stack.port + 1)
                .map(port -> Api.admin()
                        .send(Api.at(port, "/q/openapi?format=json"))
                        .expect(200)
                        .json())
                .flatMap(document -> Contract.routesOf(document).stream())
                .map(Route::toString)
                .filter(route -> !route.contains("/internal/"))
                .flatMap(route -> spelt(route, "{register}", "patients", "caregivers", "vehicles"))
                .flatMap(route -> spelt(route, "{catalogue}", "skills", "services", "holidays"));

        assertThat(served)
                .containsExactlyInAnyOrderElementsOf(
                        routes().stream().map(Route::toString).toList());
    }

    @ParameterizedTest
    @MethodSource("routes")
    void needsAValidTokenAndAStatedRole(Route route) {
        String[] genuine = Api.admin().token().split("\\.");
        String otherSignature = Api.as("south-admin").token().split("\\.")[2];

        assertThat(route.operation().path("x-roles")).isNotEmpty();
        call(Api.withToken(null), route).expect(401);
        call(Api.withToken(genuine[0] + "." + genuine[1] + "." + otherSignature), route)
                .expect(401);
        call(Realm.service(), route).expect(403);
        call(tenantless, route).expect(403);
        if (!route.allows("planner") && !route.allows("records")) {
            call(records, route).expect(403);
        }
        ROLES.forEach((account, role) -> {
            if (!route.allows(role)) {
                call(Api.as(account), route).expect(403);
            } else if (!namesACentreOrPlan(route) && route.method().equals("GET")) {
                assertThat(call(Api.as(account), route).status()).isIn(200, 404, 422);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("routesOfACentreOrPlan")
    void keepsOutOtherCentresAndOtherTenants(Route route) {
        call(Api.as("north-planner"), route).expect(403);

        Reply foreign = call(Api.as("south-admin"), route);
        if (foreign.status() == 200) {
            assertThat(foreign.json().get("items")).isEmpty();
        } else {
            // A write with no body may be refused for that first.
            assertThat(foreign.status())
                    .isIn(route.operation().has("requestBody") ? List.of(400, 404, 422) : List.of(404));
        }
    }

    @Test
    void keepsTwoTenantsCentresOfOneNameApart() {
        Day twin = Days.ofNewCentre(10);
        Api.admin().put(Days.path(twin), twin).expect(201);

        Api.as("south-admin")
                .put(Days.path(twin), Days.edited(twin, document -> document.putArray("visits")))
                .expect(201);

        assertThat(Api.admin().get(Days.path(twin)).json().get("visits")).hasSize(10);
        assertThat(Api.as("north-planner").get("/centres").each("id"))
                .contains("demo")
                .isSubsetOf("demo", "west");
    }

    @Test
    void refusesAChangeThatAnotherSiteCouldHaveSentAndLetsThePageLoadNothingForeign() {
        Reply forged = Api.withToken(null).post("/plans/" + plan + "/publish", null, "Cookie", "q_session=any");

        assertThat(forged.expect(403).text()).contains("X-Requested-With");
        assertThat(forged.header("Content-Security-Policy"))
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
    }

    @Test
    void opensOnlyHealthAndMetricsWithoutATokenAndInternalRoutesOnlyToServices() {
        int port = Stack.get().port;
        String internal = "/internal/v1/tenants/north/plans/" + plan;
        for (int service : List.of(port + 1, port + 2, port + 10)) {
            Api.withToken(null).send(Api.at(service, "/q/health")).expect(200);
            Api.withToken(null).send(Api.at(service, "/q/openapi")).expect(401);
        }
        for (int service : List.of(port + 1, port + 2)) {
            Api.withToken(null).send(Api.at(service, internal)).expect(401);
            Api.admin().send(Api.at(service, internal)).expect(403);
            Realm.service().send(Api.at(service, internal)).expect(200);
        }
        Realm.service().send(Api.at(port, internal)).expect(404);
        assertThat(Api.withToken(null).send(Api.at(port, "/")).expect(302).header("Location"))
                .startsWith(Stack.get().keycloak())
                .contains("code_challenge=");
    }

    @ParameterizedTest
    @CsvSource({"intake, plan", "intake, audit", "matrix, job", "visualization, plan_map"})
    void hidesForeignRowsEvenFromAQueryWithNoFilter(String service, String table) throws IOException, SQLException {
        Api.admin().get("/maps/plans/" + plan).expect(200);
        try (Connection connection = Stack.get().database(service);
                Statement sql = connection.createStatement()) {
            String northern = "select count(*) from " + table + " where tenant = 'north'";
            assertThat(count(sql, northern)).isZero();
            sql.execute("set homerounds.tenant = 'south'");
            assertThat(count(sql, northern)).isZero();
            sql.execute("set homerounds.tenant = 'north'");
            assertThat(count(sql, northern)).isPositive();
            assertThat(count(sql, """
                            select count(*) from pg_class where relnamespace = current_schema::regnamespace and relkind = 'r'
                            and relname <> 'flyway_schema_history' and not (relrowsecurity and relforcerowsecurity)""")).as("tables with no row-level security").isZero();
            assertThat(
                            count(
                                    sql,
                                    "select count(*) from pg_settings where name in ('fsync', 'synchronous_commit') and setting = 'on'"))
                    .isEqualTo(2);
        }
    }

    private static Reply call(Api api, Route route) {
        String path = route.path()
                .substring("/api/v1".length())
                .replace("{centre}", day.centre().id())
                .replace("{date}", day.date().toString())
                .replace("{type}", "Appointment")
                .replace("{people}", "patients")
                .replace("{id}", plan);
        boolean upload = route.operation().at("/requestBody/content").has("multipart/form-data");
        return upload ? api.upload(path, Map.of()) : api.call(route.method(), path, null);
    }

    private static Stream<String> spelt(String route, String blank, String... words) {
        return route.contains(blank) ? Stream.of(words).map(word -> route.replace(blank, word)) : Stream.of(route);
    }

    private static int count(Statement sql, String query) throws SQLException {
        try (ResultSet rows = sql.executeQuery(query)) {
            rows.next();
            return rows.getInt(1);
        }
    }
}
