package org.homerounds.solver;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.homerounds.formats.binary.TravelCodec;
import org.homerounds.formats.json.Json;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.work.Workload;
import org.homerounds.planning.Planner;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.internal.MatrixClient;

/** Fetches a plan's workload and matrices once, and keeps them ready between its slices. */
@Singleton
class Planners {
    private final MatrixClient matrix;
    private final Cache<PlanKey, Loaded> loaded = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 3)
            .<PlanKey, Loaded>weigher((key, entry) -> entry.bytes())
            .expireAfterAccess(Duration.ofMinutes(2))
            .scheduler(Scheduler.systemScheduler())
            .build();

    private record Loaded(Planner planner, int bytes) {}

    Planners(@RestClient MatrixClient matrix) {
        this.matrix = matrix;
    }

    /** Empty once the plan has ended. */
    Optional<Planner> ofOpenPlan(PlanKey key) {
        Loaded known = loaded.getIfPresent(key);
        if (known != null && !matrix.state(key.tenant(), key.id()).open()) {
            loaded.invalidate(key);
            return Optional.empty();
        }
        try {
            // The first fetch asks for no state, since an ended plan has no workload.
            return Optional.of(loaded.get(key, this::fetch).planner());
        } catch (WebApplicationException e) {
            if (e.getResponse().getStatus() != 404
                    || matrix.state(key.tenant(), key.id()).open()) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private Loaded fetch(PlanKey key) {
        Workload workload = Json.read(matrix.workload(key.tenant(), key.id()), Workload.class);
        try (InputStream in = matrix.travel(key.tenant(), key.id())) {
            Travel travel = TravelCodec.read(in);
            // The engine keeps two ints of its own for each pair of places.
            return new Loaded(new Planner(workload, travel), (int) Math.min(Integer.MAX_VALUE, 2L * travel.bytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
