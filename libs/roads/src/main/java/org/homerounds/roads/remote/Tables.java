package org.homerounds.roads.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Reason;
import org.homerounds.roads.Tile;

/** Reads the two shapes in which routers give a matrix. Every cell must be there: silence is not "no route". */
final class Tables {
    /** A router that moves a point this far to find a road has no map of where it lies. */
    private static final double OFF_MAP_METRES = 10_000;

    record Trip(double seconds, double metres) {}

    private Tables() {}

    /** Rows of {@code durations} and {@code distances}, as openrouteservice and OSRM give them. */
    static Tile fromRows(Reply reply, List<Location> from, List<Location> to, String metresMovedField) {
        JsonNode body = reply.success();
        Tile tile = Tile.blank(from, to, new HashMap<>());
        noteKerbs(body.path("sources"), from, metresMovedField, tile);
        noteKerbs(body.path("destinations"), to, metresMovedField, tile);
        for (int row = 0; row < from.size(); row++) {
            for (int column = 0; column < to.size(); column++) {
                JsonNode seconds = body.path("durations").path(row).path(column);
                JsonNode metres = body.path("distances").path(row).path(column);
                if (!seconds.isNull()) {
                    // OSRM's rounding can leave a very short trip just below zero.
                    tile.set(row, column, Math.max(0, reply.number(seconds)), Math.max(0, reply.number(metres)));
                }
            }
        }
        return tile;
    }

    private static void noteKerbs(JsonNode snapped, List<Location> points, String field, Tile tile) {
        for (int point = 0; point < points.size(); point++) {
            double moved = snapped.path(point).path(field).asDouble();
            if (snapped.path(point).isNull() || moved > Tile.MOST_METRES_FROM_ROAD) {
                tile.faults()
                        .put(points.get(point), moved > OFF_MAP_METRES ? Reason.OUTSIDE_MAP : Reason.FAR_FROM_ROAD);
            } else {
                tile.walks().put(points.get(point), (int) Math.round(moved));
            }
        }
    }

    /** A list of cells in any order, as Bing and Azure give them. Only a trip to the same spot may be left out. */
    static Tile fromCells(
            Reply reply,
            JsonNode cells,
            List<Location> from,
            List<Location> to,
            Function<JsonNode, Optional<Trip>> read) {
        Tile tile = Tile.blank(from, to, Map.of());
        BitSet seen = new BitSet();
        for (JsonNode cell : reply.array(cells)) {
            int row = (int) reply.number(cell.path("originIndex"));
            int column = (int) reply.number(cell.path("destinationIndex"));
            if (row < 0 || row >= from.size() || column < 0 || column >= to.size()) {
                throw reply.incomplete();
            }
            read.apply(cell).ifPresent(trip -> tile.set(row, column, trip.seconds(), trip.metres()));
            seen.set(row * to.size() + column);
        }
        for (int cell = seen.nextClearBit(0); cell < from.size() * to.size(); cell = seen.nextClearBit(cell + 1)) {
            if (!from.get(cell / to.size()).equals(to.get(cell % to.size()))) {
                throw reply.incomplete();
            }
            tile.set(cell / to.size(), cell % to.size(), 0, 0);
        }
        return tile;
    }
}
