package org.homerounds.model.day;

/** A point in WGS 84 degrees. */
public record Location(double lat, double lon) {
    private static final double EARTH_RADIUS_METRES = 6_371_000;

    /** The great-circle distance. */
    public double metresTo(Location other) {
        double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
        double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
        double chord =
                north * north + Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat)) * east * east;
        return 2 * EARTH_RADIUS_METRES * Math.asin(Math.min(1, Math.sqrt(chord)));
    }
}
