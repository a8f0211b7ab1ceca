package org.homerounds.roads.remote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Tile;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.TravelProvider;

/** A router that is called over HTTP, within its limits. It is sent coordinates and nothing else of a day. */
public final class RemoteProvider implements TravelProvider {
    private static final List<Comparator<Location>> COMPASS = List.of(
            Comparator.comparingDouble(Location::lat),
            Comparator.comparingDouble(Location::lon),
            Comparator.comparingDouble(Location::lat).reversed(),
            Comparator.comparingDouble(Location::lon).reversed());

    private final Router router;

    private RemoteProvider(Router router) {
        this.router = router;
    }

    public static TravelProvider openRouteService(Endpoint endpoint, Timer timer) {
        return new RemoteProvider(new OpenRouteService(endpoint, timer));
    }

    public static TravelProvider bing(Endpoint endpoint, Timer timer) {
        return new RemoteProvider(new BingMaps(endpoint, timer));
    }

    public static TravelProvider azure(Endpoint endpoint, Timer timer) {
        return new RemoteProvider(new AzureMaps(endpoint, timer));
    }

    public static TravelProvider osrm(Endpoint endpoint, Timer timer) {
        return new RemoteProvider(new Osrm(endpoint, timer));
    }

    @Override
    public String source() {
        return router.source();
    }

    @Override
    public boolean supports(TravelMode mode) {
        return router.supports(mode);
    }

    @Override
    public void admit(Set<TravelMode> modes, List<Location> locations) {
        for (TravelMode mode : modes) {
            requireSupport(mode);
            if (!router.serves(mode, locations.get(0))) {
                throw TravelException.unsupported(source() + ", in this part of the world,", mode);
            }
        }
    }

    @Override
    public void measure(TravelMode mode, List<Location> from, List<Location> to, Consumer<Tile> tiles) {
        requireSupport(mode);
        Set<Location> outside = new HashSet<>();
        for (Tiling.Piece piece : router.tiling(mode).cut(from, to)) {
            if (!fetch(mode, piece, outside, tiles)) {
                findOutside(mode, Stream.concat(from.stream(), to.stream()).toList(), point -> {
                    outside.add(point);
                    tiles.accept(Tile.blank(List.of(), List.of(), Map.of(point, Reason.OUTSIDE_MAP)));
                });
                if (!fetch(mode, piece, outside, tiles)) {
                    throw new TravelException(
                            TravelException.Kind.REJECTED,
                            source() + " finds a point outside its map, but accepts each one alone.");
                }
            }
        }
    }

    private boolean fetch(TravelMode mode, Tiling.Piece piece, Set<Location> outside, Consumer<Tile> tiles) {
        List<Location> from = without(outside, piece.from());
        List<Location> to = without(outside, piece.to());
        if (from.isEmpty() || to.isEmpty()) {
            return true;
        }
        Optional<Tile> tile = router.table(mode, from, to);
        tile.ifPresent(tiles);
        return tile.isPresent();
    }

    /**
     * The map is a box, so once the outermost point on each side is inside it, all are: that takes four calls, and one
     * for each bad point. The first point is tried first, since it is the centre, whose fault ends the search.
     */
    private void findOutside(TravelMode mode, List<Location> points, Consumer<Location> found) {
        Set<Location> left = new HashSet<>(points);
        if (isOutside(mode, points.get(0))) {
            left.remove(points.get(0));
            found.accept(points.get(0));
        }
        for (Comparator<Location> side : COMPASS) {
            while (!left.isEmpty() && isOutside(mode, Collections.max(left, side))) {
                Location outermost = Collections.max(left, side);
                left.remove(outermost);
                found.accept(outermost);
            }
        }
    }

    private boolean isOutside(TravelMode mode, Location point) {
        return router.table(mode, List.of(point), List.of(point)).isEmpty();
    }

    private static List<Location> without(Set<Location> unwanted, List<Location> points) {
        return points.stream().filter(point -> !unwanted.contains(point)).toList();
    }

    @Override
    public List<List<Location>> paths(TravelMode mode, List<Location> stops) {
        requireSupport(mode);
        List<List<Location>> legs = new ArrayList<>();
        for (int first = 0; first < stops.size() - 1; first += router.mostStops() - 1) {
            draw(mode, stops.subList(first, Math.min(stops.size(), first + router.mostStops())), legs);
        }
        return legs;
    }

    /** One leg with no route fails a whole call, so we halve the stops until that leg stands alone. */
    private void draw(TravelMode mode, List<Location> stops, List<List<Location>> legs) {
        Optional<List<List<Location>>> route = router.route(mode, stops);
        if (route.isPresent()) {
            legs.addAll(route.get());
        } else if (stops.size() == 2) {
            legs.add(List.copyOf(stops));
        } else {
            draw(mode, stops.subList(0, stops.size() / 2 + 1), legs);
            draw(mode, stops.subList(stops.size() / 2, stops.size()), legs);
        }
    }

    private void requireSupport(TravelMode mode) {
        if (!supports(mode)) {
            throw TravelException.unsupported(source(), mode);
        }
    }
}
