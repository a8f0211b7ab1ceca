package org.homerounds.roads.osm;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.shapes.BBox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Tile;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.TravelProvider;

/** The roads of an OpenStreetMap file, routed in this process by GraphHopper. Nothing leaves the machine. */
public final class OsmRoads implements TravelProvider, AutoCloseable {
    public static final String SOURCE = "osm";

    /** The roads that a map shows, the most important first. */
    private static final List<RoadClass> DRAWN = List.of(
            RoadClass.MOTORWAY,
            RoadClass.TRUNK,
            RoadClass.PRIMARY,
            RoadClass.SECONDARY,
            RoadClass.TERTIARY,
            RoadClass.UNCLASSIFIED,
            RoadClass.RESIDENTIAL,
            RoadClass.LIVING_STREET,
            RoadClass.ROAD,
            RoadClass.PEDESTRIAN);

    private final GraphHopper hopper;
    private final MapFeatures features;
    private final BBox bounds;
    private final Map<TravelMode, Network> networks = new ConcurrentHashMap<>();

    private OsmRoads(GraphShelf.Graph graph) {
        hopper = graph.hopper();
        features = graph.features();
        bounds = hopper.getBaseGraph().getBounds();
    }

    /**
     * Imports the file, or loads the import that {@code cacheDir} holds of a file with the same content.
     *
     * @throws TravelException if the file is missing or broken
     */
    public static OsmRoads open(Path osmFile, Path cacheDir) {
        return new OsmRoads(GraphShelf.open(osmFile, cacheDir));
    }

    @Override
    public String source() {
        return SOURCE;
    }

    @Override
    public void measure(TravelMode mode, List<Location> from, List<Location> to, Consumer<Tile> tiles) {
        tiles.accept(network(mode).measure(from, to));
    }

    @Override
    public List<List<Location>> paths(TravelMode mode, List<Location> stops) {
        return IntStream.range(1, stops.size())
                .mapToObj(stop -> path(mode, stops.get(stop - 1), stops.get(stop)))
                .toList();
    }

    private List<Location> path(TravelMode mode, Location from, Location to) {
        return network(mode)
                .route(from, to)
                .map(route -> Lines.simplified(route.calcPoints()))
                .map(line -> line.size() == 1 ? List.of(line.get(0), line.get(0)) : line)
                .orElse(List.of(from, to));
    }

    /** One trip from kerb to kerb by GraphHopper's own search, against which the matrix is checked and timed. */
    public Optional<LegLength> trip(TravelMode mode, Location from, Location to) {
        // Its weight is its time, and also holds that of turning round.
        return network(mode)
                .route(from, to)
                .map(route ->
                        new LegLength((int) Math.round(route.getWeight()), (int) Math.round(route.getDistance())));
    }

    private Network network(TravelMode mode) {
        return networks.computeIfAbsent(mode, wanted -> new Network(hopper, wanted));
    }

    /** Whether the location lies within the box around the file's junctions. */
    public boolean covers(Location location) {
        return bounds.contains(location.lat(), location.lon());
    }

    public Location southWest() {
        return new Location(bounds.minLat, bounds.minLon);
    }

    public Location northEast() {
        return new Location(bounds.maxLat, bounds.maxLon);
    }

    /** The streets in and just around a box, the most important first. Paths, tracks and driveways are left out. */
    public List<Street> streets(Location southWest, Location northEast, int most) {
        EnumEncodedValue<RoadClass> roadClass =
                hopper.getEncodingManager().getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
        List<EdgeIteratorState> edges = new ArrayList<>();
        hopper.getLocationIndex().query(Lines.box(List.of(southWest, northEast)), id -> {
            EdgeIteratorState edge = hopper.getBaseGraph().getEdgeIteratorState(id, Integer.MIN_VALUE);
            if (DRAWN.contains(edge.get(roadClass))) {
                edges.add(edge);
            }
        });
        return edges.stream()
                .sorted(Comparator.comparingInt(edge -> DRAWN.indexOf(edge.get(roadClass))))
                .limit(most)
                .map(edge -> new Street(
                        edge.getName().isEmpty() ? null : edge.getName(),
                        DRAWN.indexOf(edge.get(roadClass)) <= DRAWN.indexOf(RoadClass.TERTIARY),
                        Lines.of(edge.fetchWayGeometry(FetchMode.ALL))))
                .toList();
    }

    /** The middle lines of the rivers and canals that may cross a box. */
    public List<List<Location>> rivers(Location southWest, Location northEast) {
        BBox box = Lines.box(List.of(southWest, northEast));
        return features.rivers().stream()
                .filter(river -> Lines.box(river).intersects(box))
                .toList();
    }

    /** Every address in the file. */
    public List<House> houses() {
        return List.copyOf(features.houses());
    }

    public List<Settlement> settlements() {
        return List.copyOf(features.settlements());
    }

    /** The settlements in a box, and after them its suburbs, quarters and hamlets. */
    public List<Settlement> places(Location southWest, Location northEast, int most) {
        BBox box = Lines.box(List.of(southWest, northEast));
        return Stream.concat(features.settlements().stream(), features.districts().stream())
                .filter(place ->
                        box.contains(place.location().lat(), place.location().lon()))
                .limit(most)
                .toList();
    }

    @Override
    public void close() {
        hopper.close();
    }
}
