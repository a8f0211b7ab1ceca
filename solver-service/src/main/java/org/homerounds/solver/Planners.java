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
import org.homerounds.model.week.WeekWorkload;
import org.homerounds.model.work.Workload;
import org.homerounds.planning.Planner;
import org.homerounds.planning.week.WeekPlanner;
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

    private record Loaded(Slicer slicer, int bytes) {}

    Planners(@RestClient MatrixClient matrix) {
        this.matrix = matrix;
    }

    /** Empty once the plan has ended. */
    Optional<Slicer> ofOpenPlan(PlanKey key, boolean week) {
        Loaded known = loaded.getIfPresent(key);
        if (known != null && !matrix.state(key.tenant(), key.id()).open()) {
            loaded.invalidate(key);
            return Optional.empty();
        }
        try {
            // The first fetch asks for no state, since an ended plan has no workload.
            return Optional.of(loaded.get(key, absent -> fetch(key, week)).slicer());
        } catch (WebApplicationException e) {
            if (e.getResponse().getStatus() != 404
                    || matrix.state(key.tenant(), key.id()).open()) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private Loaded fetch(PlanKey key, boolean week) {
        byte[] workload = matrix.workload(key.tenant(), key.id());
        try (InputStream in = matrix.travel(key.tenant(), key.id())) {
            Travel travel = TravelCodec.read(in);
            // The engine keeps two ints of its own for each pair of places.
            if (!week) {
                return new Loaded(new Slicer.OfDay(new Planner(Json.read(workload, Workload.class), travel)), (int)
                        Math.min(Integer.MAX_VALUE, 2L * travel.bytes()));
            }
            WeekWorkload days = Json.read(workload, WeekWorkload.class);
            long pairs = days.days().stream()
                    .mapToLong(day -> (long) day.places().size() * day.places().size())
                    .sum();
            return new Loaded(new Slicer.OfWeek(new WeekPlanner(days, travel)), (int) Math.min(
                    Integer.MAX_VALUE,
                    4L * Integer.BYTES * pairs * travel.matrices().size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
