package org.homerounds.roads.setup;

import java.time.Duration;
import java.util.Locale;
import org.homerounds.roads.remote.Endpoint;

/**
 * One remote router or geocoder, under the operator's name for it.
 *
 * @param cacheLifetime how long its matrices may be kept; zero for not at all
 */
public record ProviderSettings(String name, Type type, Endpoint endpoint, Duration cacheLifetime) {
    /** Which API it speaks. */
    public enum Type {
        OPENROUTESERVICE,
        BING,
        AZURE,
        OSRM,
        OPENROUTESERVICE_GEOCODER,
        NOMINATIM;

        boolean isGeocoder() {
            return this == OPENROUTESERVICE_GEOCODER || this == NOMINATIM;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Names its cache. It changes with the address, so that one server's times are never given as another's. */
    public String cacheName() {
        StringBuilder identity = new StringBuilder(type + " " + endpoint.url());
        endpoint.urlsByMode().entrySet().stream().map(Object::toString).sorted().forEach(identity::append);
        return name + "-" + Integer.toHexString(identity.toString().hashCode());
    }
}
