package org.homerounds.roads.setup;

import java.time.Duration;
import org.homerounds.roads.remote.Endpoint;

/**
 * One remote router or geocoder, under the operator's name for it.
 *
 * @param cacheLifetime how long its answers may be kept; zero for not at all
 */
public record ProviderSettings(String name, ProviderType type, Endpoint endpoint, Duration cacheLifetime) {
    /** Names its cache. It changes with the address, so that one server's times are never given as another's. */
    public String cacheName() {
        StringBuilder identity = new StringBuilder(type + " " + endpoint.url());
        endpoint.urlsByMode().entrySet().stream().map(Object::toString).sorted().forEach(identity::append);
        return name + "-" + Integer.toHexString(identity.toString().hashCode());
    }
}
