package org.homerounds.roads.osm;

import static java.util.Objects.requireNonNull;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.SnapPreventionEdgeFilter;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.RoutingCHEdgeIteratorState;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.index.LocationIndex;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.shapes.BBox;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Tile;
import org.jspecify.annotations.Nullable;

/** The roads that one mode may use. */
final class Network {
    /** The walk from a cut-off road, such as one behind a gate, to a connected one. Beyond it we assume water. */
    private static final double MOST_METRES_FROM_CUT_OFF_ROAD = 250;

    private final RoutingCHGraph graph;
    private final LocationIndex index;
    private final BBox bounds;
    private final EdgeFilter connectedOrNot;
    private final EdgeFilter connected;
    /** Of edges and shortcuts, filled in as they are needed. Threads that race write the same value. */
    private final float[] lengths;

    Network(GraphHopper hopper, BBox bounds, TravelMode mode) {
        graph = requireNonNull(hopper.getCHGraphs().get(mode.toString()));
        index = hopper.getLocationIndex();
        this.bounds = bounds;
        lengths = new float[graph.getEdges()];
        Weighting weighting = graph.getWeighting();
        EncodingManager values = hopper.getEncodingManager();
        connectedOrNot = new SnapPreventionEdgeFilter(
                edge -> Double.isFinite(weighting.calcEdgeWeight(edge, false))
                        || Double.isFinite(weighting.calcEdgeWeight(edge, true)),
                values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class),
                values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class),
                Profiles.NO_STOPPING);
        BooleanEncodedValue cutOff = values.getBooleanEncodedValue(Subnetwork.key(mode.toString()));
        connected = edge -> !edge.get(cutOff) && connectedOrNot.accept(edge);
    }

    Tile measure(List<Location> from, List<Location> to) {
        List<Location> all =
                Stream.concat(from.stream(), to.stream()).distinct().toList();
        List<Snap> snaps = all.parallelStream().map(this::snap).toList();
        Map<Location, Kerb> kerbs = new HashMap<>();
        Map<Location, Reason> faults = new HashMap<>();
        for (int point = 0; point < all.size(); point++) {
            Reason fault = fault(all.get(point), snaps.get(point));
            if (fault == null) {
                kerbs.put(all.get(point), Kerb.at(snaps.get(point), graph.getWeighting()));
            } else {
                faults.put(all.get(point), fault);
            }
        }
        Tile tile = Tile.blank(from, to, faults);
        int[] rows = placed(from, kerbs);
        int[] columns = placed(to, kerbs);
        new ManyToMany(graph, this::metres, kerbsOf(from, kerbs), kerbsOf(to, kerbs))
                .run((row, column, cost) ->
                        tile.set(rows[row], columns[column], Cost.seconds(cost), Cost.metres(cost)));
        return tile;
    }

    boolean reaches(Location location) {
        return fault(location, snap(location)) == null;
    }

    private Snap snap(Location location) {
        return index.findClosest(location.lat(), location.lon(), connected);
    }

    private @Nullable Reason fault(Location location, Snap snap) {
        double metres = snap.getQueryDistance();
        if (metres <= MOST_METRES_FROM_CUT_OFF_ROAD) {
            return null;
        }
        Snap nearest = index.findClosest(location.lat(), location.lon(), connectedOrNot);
        if (nearest.getQueryDistance() < Math.min(metres / 2, MOST_METRES_FROM_CUT_OFF_ROAD)) {
            return Reason.NO_ROUTE;
        }
        if (metres <= Tile.MOST_METRES_FROM_ROAD) {
            return null;
        }
        return bounds.contains(location.lat(), location.lon()) ? Reason.FAR_FROM_ROAD : Reason.OUTSIDE_MAP;
    }

    private double metres(int edge) {
        if (lengths[edge] == 0) {
            RoutingCHEdgeIteratorState state = graph.getEdgeIteratorState(edge, Integer.MIN_VALUE);
            lengths[edge] = (float)
                    (state.isShortcut()
                            ? metres(state.getSkippedEdge1()) + metres(state.getSkippedEdge2())
                            : graph.getBaseGraph()
                                    .getEdgeIteratorState(edge, Integer.MIN_VALUE)
                                    .getDistance());
        }
        return lengths[edge];
    }

    private static int[] placed(List<Location> locations, Map<Location, Kerb> kerbs) {
        return IntStream.range(0, locations.size())
                .filter(point -> kerbs.containsKey(locations.get(point)))
                .toArray();
    }

    private static List<Kerb> kerbsOf(List<Location> locations, Map<Location, Kerb> kerbs) {
        return locations.stream().filter(kerbs::containsKey).map(kerbs::get).toList();
    }
}
