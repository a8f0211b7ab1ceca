package org.homerounds.matrix.roads;

import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Trace;
import org.homerounds.model.travel.Travel;
import org.homerounds.platform.events.UnplannableException;
import org.homerounds.platform.internal.MatrixApi;
import org.homerounds.platform.problems.PassingFailure;
import org.homerounds.roads.StraightLine;
import org.homerounds.roads.Surveyor;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.TravelProvider;
import org.homerounds.roads.osm.OsmRoads;

/** Chooses who answers for travel: the road file, or a straight-line estimate where there is no road data. */
@Startup
@Singleton
public class Roads {
    private final TravelProvider estimate = new StraightLine();
    private final Optional<OsmRoads> osm;
    private final boolean estimateOutside;

    Roads(RoadSettings settings) {
        this.osm = settings.file().map(file -> OsmRoads.open(file, settings.cache()));
        this.estimateOutside = settings.estimateOutside();
    }

    /**
     * @throws UnplannableException if the day cannot be measured, however often it is tried
     */
    public Travel measure(Sites sites) {
        Optional<OsmRoads> roads = osm.filter(map -> !estimateOutside || map.covers(sites.centre()));
        try {
            return new Surveyor(roads.isPresent() ? roads.get() : estimate).measure(sites);
        } catch (TravelException e) {
            throw e.isPassing() ? new PassingFailure(e) : new UnplannableException(String.valueOf(e.getMessage()));
        }
    }

    /** Follows the roads where it can, and says so where it cannot. A plan of estimates is drawn straight. */
    Trace trace(MatrixApi.TraceRequest request) {
        boolean onRoads = osm.isPresent()
                && !request.travelSource().equals(Travel.ESTIMATE)
                && request.stops().stream().allMatch(osm.get()::covers);
        try {
            return trace(onRoads ? osm.get() : estimate, request);
        } catch (TravelException e) {
            // A day with its own matrix may have stops that no road reaches.
            return trace(estimate, request);
        }
    }

    Optional<OsmRoads> osm() {
        return osm;
    }

    @PreDestroy
    void close() {
        osm.ifPresent(OsmRoads::close);
    }

    private static Trace trace(TravelProvider provider, MatrixApi.TraceRequest request) {
        return new Trace(provider.source(), provider.paths(request.mode(), request.stops()));
    }
}
