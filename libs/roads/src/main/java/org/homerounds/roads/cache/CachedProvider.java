package org.homerounds.roads.cache;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Tile;
import org.homerounds.roads.TravelProvider;

/** Asks a provider only for the trips that a store lacks. Each tile is stored as it arrives, so none is paid for twice. */
public final class CachedProvider implements TravelProvider {
    private final TravelProvider provider;
    private final TileStore store;

    public CachedProvider(TravelProvider provider, TileStore store) {
        this.provider = provider;
        this.store = store;
    }

    @Override
    public String source() {
        return provider.source();
    }

    @Override
    public boolean supports(TravelMode mode) {
        return provider.supports(mode);
    }

    @Override
    public void admit(Set<TravelMode> modes, List<Location> locations) {
        provider.admit(modes, locations);
    }

    @Override
    public long cellsLacking(TravelMode mode, List<Location> locations) {
        Coverage coverage = new Coverage(locations, locations);
        store.find(mode, Set.copyOf(locations), coverage::take);
        return coverage.gaps().stream()
                .mapToLong(gap -> (long) gap.from().size() * gap.to().size())
                .sum();
    }

    @Override
    public void measure(TravelMode mode, List<Location> from, List<Location> to, Consumer<Tile> tiles) {
        Set<Location> wanted = new HashSet<>(from);
        wanted.addAll(to);
        Coverage coverage = new Coverage(from, to);
        store.find(mode, wanted, tile -> tiles.accept(coverage.take(tile)));
        for (Coverage.Gap gap : coverage.gaps()) {
            provider.measure(mode, coverage.sound(gap.from()), coverage.sound(gap.to()), tile -> {
                store.keep(mode, tile);
                tiles.accept(coverage.take(tile));
            });
        }
    }

    @Override
    public List<List<Location>> paths(TravelMode mode, List<Location> stops) {
        return provider.paths(mode, stops);
    }
}
