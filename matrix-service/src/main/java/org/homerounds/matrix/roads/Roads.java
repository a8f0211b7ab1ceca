package org.homerounds.matrix.roads;

import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.homerounds.matrix.cache.RoadCache;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Trace;
import org.homerounds.model.travel.Travel;
import org.homerounds.platform.internal.MatrixApi;
import org.homerounds.roads.StraightLine;
import org.homerounds.roads.Surveyor;
import org.homerounds.roads.Tracer;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.TravelProvider;
import org.homerounds.roads.addresses.Geocoder;
import org.homerounds.roads.osm.OsmRoads;
import org.jboss.logging.Logger;

/** Answers for each tenant with the providers that the operator chose for it. Every call blocks. */
@Startup
@Singleton
public class Roads {
    private static final Logger LOG = Logger.getLogger(Roads.class);

    private final Optional<OsmRoads> osm;
    private final CurrentProviders providers;
    private final RoadCache cache;
    private final boolean estimateOutside;

    Roads(RoadSettings settings, RoadCache cache) {
        this.osm = settings.file().map(file -> OsmRoads.open(file, settings.cache()));
        this.providers = new CurrentProviders(settings.providers(), osm.orElse(null));
        this.cache = cache;
        this.estimateOutside = settings.estimateOutside();
    }

    /** @throws TravelException if every provider fails, or the centre is not on the roads */
    public Travel measure(String tenant, Sites sites) {
        boolean estimated = estimateOutside
                && !providers.get().hasChosenTravel(tenant)
                && osm.filter(map -> map.covers(sites.centre())).isEmpty();
        return new Surveyor(estimated ? List.of(new StraightLine()) : routers(tenant), logFor(tenant)).measure(sites);
    }

    public Geocoder geocoder(String tenant) {
        return providers.get().geocoder(tenant, (settings, remote) -> cache.before(remote, tenant, settings));
    }

    Trace trace(String tenant, MatrixApi.TraceRequest request) {
        return new Tracer(routers(tenant), logFor(tenant))
                .trace(request.travelSource(), request.mode(), request.stops());
    }

    Optional<OsmRoads> osm() {
        return osm;
    }

    @PreDestroy
    void close() {
        osm.ifPresent(OsmRoads::close);
    }

    private List<TravelProvider> routers(String tenant) {
        return providers.get().travel(tenant, settings -> cache.tiles(tenant, settings));
    }

    private static Consumer<TravelException> logFor(String tenant) {
        return failure -> LOG.warnf("Falling back for tenant %s: %s", tenant, failure.getMessage());
    }
}
