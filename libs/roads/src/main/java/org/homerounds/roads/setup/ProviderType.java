package org.homerounds.roads.setup;

import java.util.Locale;

/** Which API a remote provider speaks. */
public enum ProviderType {
    OPENROUTESERVICE,
    BING,
    AZURE,
    OSRM,
    OPENROUTESERVICE_GEOCODER,
    NOMINATIM;

    boolean isGeocoder() {
        return this == OPENROUTESERVICE_GEOCODER || this == NOMINATIM;
    }

    /** Microsoft's terms have limited both keeping its answers and showing them on another's map. */
    boolean isMicrosofts() {
        return this == BING || this == AZURE;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
