package org.homerounds.local;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The four services, each a process, and the solver as many as there are workers. */
final class Services {
    static final List<String> NAMES = List.of("intake", "matrix", "solver", "visualization");
    static final List<String> WITH_SCHEMA = List.of("intake", "matrix", "visualization");

    private static final int MOST_SEARCHES = 4;
    /** Enough to keep every thread busy, and few enough that a newcomer is soon served. */
    private static final int PLANS_PER_THREAD = 6;

    private final Site site;
    private final int workers;
    private final Map<String, String> shared;

    Services(Site site, int workers, Postgres postgres, Kafka kafka) {
        this.site = site;
        this.workers = workers;
        this.shared = Map.of(
                "KAFKA_BOOTSTRAP_SERVERS",
                kafka.address(),
                "HOMEROUNDS_DEMO",
                String.valueOf(Keycloak.isOurs()),
                "HOMEROUNDS_DATABASE_URL",
                postgres.url(),
                "HOMEROUNDS_OIDC_URL",
                Keycloak.realm(site.ports()),
                "HOMEROUNDS_INTAKE_URL",
                address(site.ports().intake()),
                "HOMEROUNDS_MATRIX_URL",
                address(site.ports().matrix()));
    }

    Map<Integer, String> ports() {
        Ports ports = site.ports();
        Map<Integer, String> users = new HashMap<>(Map.of(
                ports.web(),
                "visualization-service",
                ports.intake(),
                "intake-service",
                ports.matrix(),
                "matrix-service"));
        IntStream.rangeClosed(1, workers).forEach(worker -> users.put(ports.solver(worker), "solver worker " + worker));
        return users;
    }

    /** Starts them all at once, and tells of each as it gets ready. */
    void start(RoadFile roads, Consumer<String> ready) throws IOException, InterruptedException {
        Ports ports = site.ports();
        int threads = Math.max(1, Math.min(MOST_SEARCHES, Runtime.getRuntime().availableProcessors() / workers));
        int searches = Math.max(2, Math.min(MOST_SEARCHES, threads * workers));
        Map<Integer, Child> started = new LinkedHashMap<>();
        for (int worker = 1; worker <= workers; worker++) {
            int port = ports.solver(worker);
            started.put(
                    port,
                    start(
                            "solver",
                            "-" + worker,
                            port,
                            Jvm.heavy("2g"),
                            Map.of("HOMEROUNDS_SOLVER_THREADS", "" + threads)));
        }
        started.put(
                ports.intake(),
                start(
                        "intake",
                        "",
                        ports.intake(),
                        Jvm.light("1g"),
                        Map.of(
                                "HOMEROUNDS_SEARCHES",
                                "" + searches,
                                "HOMEROUNDS_PLANS_AT_ONCE",
                                "" + PLANS_PER_THREAD * Math.max(2, threads * workers))));
        Map<String, String> credit = roads.madeUp() ? Map.of("HOMEROUNDS_MAP_ATTRIBUTION", "A made-up town") : Map.of();
        started.put(ports.web(), start("visualization", "", ports.web(), Jvm.light("512m"), credit));
        started.put(
                ports.matrix(),
                start(
                        "matrix",
                        "",
                        ports.matrix(),
                        Jvm.heavy("4g"),
                        Map.of(
                                "HOMEROUNDS_ROADS_FILE", roads.path().toString(),
                                "HOMEROUNDS_ROADS_CACHE",
                                        site.folders().roadCache().toString(),
                                "HOMEROUNDS_ROADS_PROVIDERS",
                                        site.folders().providers().toString(),
                                "HOMEROUNDS_ROADS_ESTIMATE_OUTSIDE", String.valueOf(roads.madeUp()))));
        for (Map.Entry<Integer, Child> service : started.entrySet()) {
            service.getValue().awaitReady(() -> Http.isOk(address(service.getKey()) + "/q/health/ready"));
            ready.accept(service.getValue().name());
        }
    }

    /** The user's own environment wins over {@code defaults}. */
    private Child start(String service, String suffix, int port, List<String> jvm, Map<String, String> defaults)
            throws IOException {
        Map<String, String> environment = new HashMap<>(defaults);
        environment.keySet().removeAll(System.getenv().keySet());
        environment.putAll(shared);
        environment.put("QUARKUS_HTTP_HOST", Ports.LOOPBACK);
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(port));
        environment.put("HOMEROUNDS_OIDC_SECRET", site.secrets().client(service));
        if (WITH_SCHEMA.contains(service)) {
            environment.put("HOMEROUNDS_DATABASE_USER", Postgres.role(service));
            environment.put("HOMEROUNDS_DATABASE_PASSWORD", site.secrets().database(service));
        }
        List<String> command = new ArrayList<>(jvm);
        command.addAll(List.of(
                "-jar",
                site.folders()
                        .built(service + "-service/target/quarkus-app", "lib/" + service + "-service")
                        .resolve("quarkus-run.jar")
                        .toString()));
        return site.processes().start(service + "-service" + suffix, ProcessTable.Tier.SERVICE, command, environment);
    }

    private static String address(int port) {
        return "http://" + Ports.LOOPBACK + ":" + port;
    }
}
