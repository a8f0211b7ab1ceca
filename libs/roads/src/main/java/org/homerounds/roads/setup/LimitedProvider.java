package org.homerounds.roads.setup;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.StraightLine;
import org.homerounds.roads.Tile;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.TravelProvider;

/** Holds a remote router to what the operator allows: the cells of one plan, and whether its lines are drawn. */
record LimitedProvider(TravelProvider provider, ProviderSettings settings) implements TravelProvider {
    private static final int CELLS_PER_BING_TRANSACTION = 4;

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
        Integer most = settings.mostCellsPerPlan();
        // The cache is read only for a day that could be too large.
        if (most != null && (long) modes.size() * locations.size() * locations.size() > most) {
            long cells = modes.stream()
                    .mapToLong(mode -> provider.cellsLacking(mode, locations))
                    .sum();
            if (cells > most) {
                throw tooDear(cells, most);
            }
        }
    }

    private TravelException tooDear(long cells, int most) {
        String bill = settings.type() == ProviderType.BING
                ? String.format(
                        Locale.ROOT, ", or about %,d billed transactions", (cells - 1) / CELLS_PER_BING_TRANSACTION + 1)
                : "";
        return new TravelException(
                TravelException.Kind.QUOTA_SPENT,
                String.format(
                        Locale.ROOT,
                        "%s was not asked: this day would cost %,d cells%s, and a plan may take %,d. "
                                + "Plan fewer visits, or ask your operator to raise most-cells-per-plan.",
                        source(),
                        cells,
                        bill,
                        most));
    }

    @Override
    public void measure(TravelMode mode, List<Location> from, List<Location> to, Consumer<Tile> tiles) {
        provider.measure(mode, from, to, tiles);
    }

    /** Straight lines leave the drawing to the next provider. */
    @Override
    public List<List<Location>> paths(TravelMode mode, List<Location> stops) {
        return (settings.drawsLines() ? provider : new StraightLine()).paths(mode, stops);
    }
}
