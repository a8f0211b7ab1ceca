package org.homerounds.local;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.homerounds.roads.osm.OsmRoads;

/** Brings the parts of a stack up in order, telling of each. */
final class Startup {
    private final Site site;
    private final RoadFile roads;
    private final Postgres postgres;
    private final Kafka kafka;
    private final Keycloak keycloak;
    private final Services services;
    private final long began = System.nanoTime();

    Startup(Site site, RoadFile roads, int workers) {
        this.site = site;
        this.roads = roads;
        this.postgres = new Postgres(site);
        this.kafka = new Kafka(site);
        this.keycloak = new Keycloak(site);
        this.services = new Services(site, workers, postgres, kafka);
    }

    void requireFreePorts() {
        Map<Integer, String> users = new HashMap<>();
        List.of(postgres.ports(), kafka.ports(), keycloak.ports(), services.ports())
                .forEach(users::putAll);
        Ports.requireFree(users);
    }

    void run() throws IOException, InterruptedException {
        Optional<DemoWeek> demo;
        tell("Reading the roads of "
                + (roads.madeUp() ? "a made-up town" : roads.path().getFileName()));
        try (OsmRoads map = roads.open(site.folders())) {
            demo = DemoWeek.ifDue(site, map, roads.madeUp());
        }
        tell("Starting PostgreSQL, Kafka and Keycloak");
        startServers();
        tell("Starting the services");
        services.start(roads, service -> tell(service + " is ready"));
        if (demo.isPresent()) {
            tell(demo.get().plan());
        }
    }

    private void startServers() throws IOException, InterruptedException {
        ExecutorService beside = Executors.newSingleThreadExecutor();
        try {
            Future<Boolean> broker = beside.submit(() -> {
                kafka.start();
                tell("Kafka is ready");
                return true;
            });
            List<String> users = new ArrayList<>(Services.WITH_SCHEMA);
            if (Keycloak.isOurs()) {
                users.add("keycloak");
            }
            postgres.start(users);
            tell("PostgreSQL is ready");
            keycloak.start(postgres);
            tell("Keycloak is ready");
            broker.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof StackFailure failure ? failure : new IllegalStateException(e);
        } finally {
            beside.shutdownNow();
        }
    }

    private void tell(String news) {
        System.out.printf(
                Locale.ROOT,
                "%4d s  %s%n",
                Duration.ofNanos(System.nanoTime() - began).toSeconds(),
                news);
    }
}
