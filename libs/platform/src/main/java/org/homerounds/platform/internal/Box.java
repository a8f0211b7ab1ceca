package org.homerounds.platform.internal;

import java.util.Arrays;
import org.homerounds.model.day.Location;
import org.homerounds.model.validation.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** An area of the map. */
public record Box(Location southWest, Location northEast) {
    /**
     * Reads "west,south,east,north", as RFC 7946 orders a box.
     *
     * @throws InvalidInputException if it is anything else
     */
    public static Box parse(@Nullable String text) {
        double[] sides;
        try {
            sides = Arrays.stream(String.valueOf(text).split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            sides = new double[0];
        }
        if (sides.length != 4 || !isSpan(sides[0], sides[2], 180) || !isSpan(sides[1], sides[3], 90)) {
            throw new InvalidInputException("bbox", "must be west,south,east,north in degrees");
        }
        return new Box(new Location(sides[1], sides[0]), new Location(sides[3], sides[2]));
    }

    private static boolean isSpan(double from, double to, double limit) {
        return -limit <= from && from < to && to <= limit;
    }

    @Override
    public String toString() {
        return southWest.lon() + "," + southWest.lat() + "," + northEast.lon() + "," + northEast.lat();
    }
}
