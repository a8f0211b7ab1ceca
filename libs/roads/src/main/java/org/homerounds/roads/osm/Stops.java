package org.homerounds.roads.osm;

import com.carrotsearch.hppc.IntHashSet;
import com.graphhopper.GraphHopper;
import com.graphhopper.isochrone.algorithm.ShortestPathTree;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.index.LocationIndex;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Tile;
import org.jspecify.annotations.Nullable;

/** Chooses where one mode stops for a door. */
final class Stops {
    /** The walk from a cut-off road, such as one behind a gate, to a connected one. Beyond it we assume water. */
    private static final double MOST_METRES_FROM_CUT_OFF_ROAD = 250;

    /** Some homes do lie on a trunk road, but a driver takes any other road that is this near. */
    private static final double MOST_METRES_TO_AVOID_TRUNK = 100;

    /** A door further than this from the road is taken to have no garden path of its own. */
    private static final double LONGEST_GARDEN_PATH_METRES = 100;

    private static final double MOST_METRES_FROM_FOOTPATH = 30;
    private static final double LONGEST_WALK_METRES = 1500;
    private static final int MOST_ROADS_TRIED = 100;

    /** @param fault why there is no stop, in which case the rest means nothing */
    record Stop(Snap snap, double walkMetres, @Nullable Reason fault) {}

    private final BaseGraph graph;
    private final LocationIndex index;
    private final Weighting walking;
    private final EdgeFilter walkable;
    private final EdgeFilter motorRoad;
    private final EdgeFilter connectedOrNot;
    private final EdgeFilter connected;
    private final EdgeFilter preferred;

    Stops(GraphHopper hopper, TravelMode mode) {
        graph = hopper.getBaseGraph();
        index = hopper.getLocationIndex();
        EncodingManager values = hopper.getEncodingManager();
        BooleanEncodedValue cutOff = values.getBooleanEncodedValue(Subnetwork.key(mode.toString()));
        EnumEncodedValue<RoadClass> roadClass = values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
        BooleanEncodedValue noStopping = values.getBooleanEncodedValue(NoStopping.KEY);
        EnumEncodedValue<RoadEnvironment> setting =
                values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class);
        // One can walk under a viaduct and over a tunnel.
        motorRoad = edge -> edge.get(noStopping) && edge.get(setting) == RoadEnvironment.ROAD;
        walking = Profiles.hierarchy(hopper, TravelMode.FOOT).getWeighting();
        walkable = stoppable(hopper, TravelMode.FOOT);
        connectedOrNot = stoppable(hopper, mode);
        connected = edge -> !edge.get(cutOff) && connectedOrNot.accept(edge);
        preferred =
                edge -> (mode != TravelMode.CAR || edge.get(roadClass) != RoadClass.TRUNK) && connected.accept(edge);
    }

    private static EdgeFilter stoppable(GraphHopper hopper, TravelMode mode) {
        Weighting weighting = Profiles.hierarchy(hopper, mode).getWeighting();
        BooleanEncodedValue noStopping = hopper.getEncodingManager().getBooleanEncodedValue(NoStopping.KEY);
        return edge -> !edge.get(noStopping)
                && (Double.isFinite(weighting.calcEdgeWeight(edge, false))
                        || Double.isFinite(weighting.calcEdgeWeight(edge, true)));
    }

    Stop at(Location door) {
        Snap best = nearestOnThisSide(door, preferred);
        Snap snap = best.getQueryDistance() <= MOST_METRES_TO_AVOID_TRUNK ? best : nearestOnThisSide(door, connected);
        Stop straight = new Stop(snap, snap.getQueryDistance(), fault(door, snap.getQueryDistance()));
        return straight.fault == null && straight.walkMetres > LONGEST_GARDEN_PATH_METRES
                ? byFootpath(door).orElse(straight)
                : straight;
    }

    /** The nearest road with no motor road in between, or simply the nearest if none in reach is like that. */
    private Snap nearestOnThisSide(Location door, EdgeFilter roads) {
        IntHashSet beyond = new IntHashSet();
        Snap nearest = nearest(door, roads);
        Snap snap = nearest;
        while (snap.getQueryDistance() <= Tile.MOST_METRES_FROM_ROAD && beyond.size() < MOST_ROADS_TRIED) {
            if (!crossesMotorRoad(door, snap)) {
                return snap;
            }
            beyond.add(snap.getClosestEdge().getEdge());
            snap = nearest(door, edge -> !beyond.contains(edge.getEdge()) && roads.accept(edge));
        }
        return nearest;
    }

    private boolean crossesMotorRoad(Location door, Snap kerb) {
        PointList walk = new PointList(2, false);
        walk.add(door.lat(), door.lon());
        walk.add(kerb.getSnappedPoint().lat, kerb.getSnappedPoint().lon);
        List<EdgeIteratorState> near = new ArrayList<>();
        index.query(Lines.box(Lines.of(walk)), edge -> near.add(graph.getEdgeIteratorState(edge, Integer.MIN_VALUE)));
        return near.stream()
                .filter(motorRoad::accept)
                .anyMatch(road ->
                        road.fetchWayGeometry(FetchMode.ALL).toLineString(false).crosses(walk.toLineString(false)));
    }

    /** Where the paths from a door first meet a road. They may wind, or lead away from the nearest one. */
    private Optional<Stop> byFootpath(Location door) {
        Snap start = nearest(door, walkable);
        if (start.getQueryDistance() > MOST_METRES_FROM_FOOTPATH) {
            return Optional.empty();
        }
        ShortestPathTree paths =
                new ShortestPathTree(QueryGraph.create(graph, start), walking, false, TraversalMode.NODE_BASED);
        paths.setDistanceLimit(LONGEST_WALK_METRES);
        EdgeExplorer roads = graph.createEdgeExplorer(connected);
        List<ShortestPathTree.IsoLabel> reached = new ArrayList<>();
        paths.search(start.getClosestNode(), reached::add);
        return reached.stream()
                .filter(end -> end.node < graph.getNodes()
                        && roads.setBaseNode(end.node).next())
                .findFirst()
                .map(end -> new Stop(
                        nearest(junction(end.node), connected), start.getQueryDistance() + end.distance, null));
    }

    private Location junction(int node) {
        return new Location(
                graph.getNodeAccess().getLat(node), graph.getNodeAccess().getLon(node));
    }

    private @Nullable Reason fault(Location door, double metres) {
        if (metres <= MOST_METRES_FROM_CUT_OFF_ROAD) {
            return null;
        }
        if (nearest(door, connectedOrNot).getQueryDistance() < Math.min(metres / 2, MOST_METRES_FROM_CUT_OFF_ROAD)) {
            return Reason.NO_ROUTE;
        }
        if (metres <= Tile.MOST_METRES_FROM_ROAD) {
            return null;
        }
        return graph.getBounds().contains(door.lat(), door.lon()) ? Reason.FAR_FROM_ROAD : Reason.OUTSIDE_MAP;
    }

    private Snap nearest(Location location, EdgeFilter roads) {
        return index.findClosest(location.lat(), location.lon(), roads);
    }
}
