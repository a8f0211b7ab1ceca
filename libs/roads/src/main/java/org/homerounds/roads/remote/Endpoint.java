package org.homerounds.roads.remote;

import java.net.URI;
import java.util.Map;
import org.homerounds.model.travel.TravelMode;
import org.jspecify.annotations.Nullable;

/**
 * Where a remote provider is and what its contract allows, as the operator configured it. A null limit means the
 * provider's documented one.
 *
 * @param url with no slash at the end
 * @param urlsByMode further OSRM servers, since each knows one mode
 * @param async whether to ask for driving matrices as background jobs, where the provider has them
 */
public record Endpoint(
        URI url,
        Map<TravelMode, URI> urlsByMode,
        @Nullable String key,
        @Nullable Integer mostCells,
        @Nullable Integer callsPerMinute,
        boolean async) {
    int mostCellsOr(int documented) {
        return mostCells == null ? documented : mostCells;
    }

    /** Leaves out the key. */
    @Override
    public String toString() {
        return url.toString();
    }
}
