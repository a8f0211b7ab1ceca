package org.homerounds.roads.setup;

import java.time.Duration;
import org.homerounds.roads.remote.Endpoint;
import org.jspecify.annotations.Nullable;

/**
 * One remote router or geocoder, under the operator's name for it.
 *
 * @param cacheLifetime how long its answers may be kept; zero for not at all
 * @param mostCellsPerPlan the most trips that one day may have it work out; null for any number
 * @param drawsLines whether its routes may be shown on our map
 * @param language in which a geocoder is to name places
 */
public record ProviderSettings(
        String name,
        ProviderType type,
        Endpoint endpoint,
        Duration cacheLifetime,
        @Nullable Integer mostCellsPerPlan,
        boolean drawsLines,
        @Nullable String language) {
    /** Names its cache. It changes with the address and with what is asked, so that no answer is given for another. */
    public String cacheName() {
        StringBuilder identity = new StringBuilder(type + " " + endpoint.url());
        endpoint.urlsByMode().entrySet().stream().map(Object::toString).sorted().forEach(identity::append);
        identity.append(language == null ? "" : language);
        return name + "-" + Integer.toHexString(identity.toString().hashCode());
    }
}
