package org.homerounds.roads.osm;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.Path;
import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.RoutingCHEdgeIteratorState;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.util.PMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Tile;

/** The roads that one mode may use. */
final class Network {
    private final RoutingCHGraph graph;
    private final BaseGraph roads;
    private final Stops stops;

    /** Of edges and shortcuts, filled in as they are needed. Threads that race write the same value. */
    private final float[] lengths;

    Network(GraphHopper hopper, TravelMode mode) {
        graph = Profiles.hierarchy(hopper, mode);
        roads = hopper.getBaseGraph();
        stops = new Stops(hopper, mode);
        lengths = new float[graph.getEdges()];
    }

    Tile measure(List<Location> from, List<Location> to) {
        List<Location> doors =
                Stream.concat(from.stream(), to.stream()).distinct().toList();
        List<Stops.Stop> found = doors.parallelStream().map(stops::at).toList();
        Tile tile = Tile.blank(from, to, new HashMap<>());
        Map<Location, Kerb> kerbs = new HashMap<>();
        for (int door = 0; door < doors.size(); door++) {
            Stops.Stop stop = found.get(door);
            if (stop.fault() == null) {
                kerbs.put(doors.get(door), Kerb.at(stop.snap(), roads, graph.getWeighting()));
                tile.walks().put(doors.get(door), (int) Math.round(stop.walkMetres()));
            } else {
                tile.faults().put(doors.get(door), stop.fault());
            }
        }
        int[] rows = placed(from, kerbs);
        int[] columns = placed(to, kerbs);
        new ManyToMany(graph, this::metres, kerbsOf(from, kerbs), kerbsOf(to, kerbs))
                .run((row, column, cost) ->
                        tile.set(rows[row], columns[column], Cost.seconds(cost), Cost.metres(cost)));
        return tile;
    }

    /** From kerb to kerb, by GraphHopper's own point-to-point search. */
    Optional<Path> route(Location from, Location to) {
        Stops.Stop start = stops.at(from);
        Stops.Stop end = stops.at(to);
        if (start.fault() != null || end.fault() != null) {
            return Optional.empty();
        }
        QueryGraph withKerbs = QueryGraph.create(roads, start.snap(), end.snap());
        return Optional.of(new CHRoutingAlgorithmFactory(graph, withKerbs)
                        .createAlgo(new PMap())
                        .calcPath(start.snap().getClosestNode(), end.snap().getClosestNode()))
                .filter(Path::isFound);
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
