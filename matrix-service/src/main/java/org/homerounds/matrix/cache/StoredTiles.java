package org.homerounds.matrix.cache;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Tile;
import org.homerounds.roads.cache.TileCodec;
import org.homerounds.roads.cache.TileStore;

/** A row for each tile, which is to say for each call that was paid for. */
final class StoredTiles implements TileStore {
    private static final int TILES_AT_ONCE = 200;
    private static final String MATCHING = "select id from tile where " + CacheShare.OWN_AND_FRESH + " and mode = ?4"
            + " and (select bool_or(place in (select unnest(cast(cast(?5 as text) as integer[])))) from unnest(places) place) order by id";

    private final CacheShare share;

    StoredTiles(CacheShare share) {
        this.share = share;
    }

    @Override
    public void find(TravelMode mode, Set<Location> locations, Consumer<Tile> found) {
        List<Long> ids = share.select(MATCHING, Long.class, mode.toString(), places(locations.stream()));
        for (int first = 0; first < ids.size(); first += TILES_AT_ONCE) {
            share.select(
                            "select bytes from tile where " + CacheShare.OWN_AND_FRESH
                                    + " and id = any(cast(cast(?4 as text) as bigint[]))",
                            byte[].class,
                            array(ids.stream().skip(first).limit(TILES_AT_ONCE)))
                    .forEach(bytes -> TileCodec.read(bytes).ifPresent(found));
        }
    }

    @Override
    public void keep(TravelMode mode, Tile tile) {
        share.insert(
                "insert into tile (tenant, provider, expires_at, mode, places, bytes) values (?1, ?2, "
                        + CacheShare.EXPIRY + ", ?4, cast(cast(?5 as text) as integer[]), ?6)",
                mode.toString(),
                places(Stream.of(tile.from(), tile.to(), tile.faults().keySet()).flatMap(Collection::stream)),
                TileCodec.write(tile));
    }

    /** A record's own hash may change with the JVM. Two places that share one only cost the reading of a spare tile. */
    static String places(Stream<Location> locations) {
        return array(locations
                .map(at -> Arrays.hashCode(new double[] {at.lat(), at.lon()}))
                .distinct());
    }

    private static String array(Stream<? extends Number> numbers) {
        return numbers.map(Object::toString).collect(Collectors.joining(",", "{", "}"));
    }
}
