package org.homerounds.samples;

import java.util.List;
import org.homerounds.model.day.Location;

/**
 * The lie of the made-up town's land. The town is planned on a square lattice, in blocks, with the river along y = 0.
 * Bending that lattice smoothly makes the river wind and turns each district its own way, and no two streets come to
 * cross that did not meet before. StrictMath keeps the result the same on every machine.
 */
final class Terrain {
    static final int HALF_WIDTH = 32;
    static final int HALF_HEIGHT = 26;

    /** @param twist how far its streets are turned, in radians */
    record District(String name, int x, int y, double radius, double twist) {
        double blocksTo(double otherX, double otherY) {
            return StrictMath.hypot(otherX - x, otherY - y);
        }
    }

    static final District OLD_TOWN = new District("Old Town", 0, 5, 10, 0.3);
    static final List<District> DISTRICTS = List.of(
            OLD_TOWN,
            new District("Southbank", 3, -7, 8, -0.35),
            new District("Westmead", -21, 6, 7.5, -0.55),
            new District("Eastfield", 21, 7, 8, 0.5),
            new District("Highcombe", -6, 19, 6, -0.5),
            new District("Larkhill", 14, 20, 4.5, -0.4),
            new District("Millbrook", -19, -12, 7, 0.55),
            new District("Saltings", 22, -13, 6.5, -0.5),
            new District("Fernhollow", -1, -21, 4.5, 0.45));

    private static final double BLOCK_METRES = 140;
    private static final double METRES_PER_DEGREE = 111_195;
    private static final double LATITUDE = 47;
    private static final double LONGITUDE = -16;

    private Terrain() {}

    static boolean isBuiltUp(int x, int y) {
        double raggedness = 1 + 0.13 * StrictMath.sin(0.7 * x + 1) + 0.13 * StrictMath.sin(0.8 * y + 0.3 * x);
        return y != 0
                && DISTRICTS.stream().anyMatch(district -> district.blocksTo(x, y) < district.radius * raggedness);
    }

    static Location locate(double latticeX, double latticeY) {
        double x = latticeX;
        double y = latticeY;
        for (District district : DISTRICTS) {
            double reach = district.blocksTo(x, y) / (1.1 * district.radius);
            double angle = district.twist * StrictMath.exp(-reach * reach);
            double east = x - district.x;
            double north = y - district.y;
            x = district.x + east * StrictMath.cos(angle) - north * StrictMath.sin(angle);
            y = district.y + east * StrictMath.sin(angle) + north * StrictMath.cos(angle);
        }
        y += 2.4 * StrictMath.sin(x / 7 + 2.4) * StrictMath.exp(-y * y / 300) + 0.16 * StrictMath.sin(x * 0.9);
        x += 1.2 * StrictMath.sin(y / 6) + 0.16 * StrictMath.sin(y * 1.1);
        double degrees = BLOCK_METRES / METRES_PER_DEGREE;
        return rounded(LATITUDE + y * degrees, LONGITUDE + x * degrees / StrictMath.cos(Math.toRadians(LATITUDE)));
    }

    static Location rounded(double lat, double lon) {
        return new Location(Math.round(lat * 1e6) / 1e6, Math.round(lon * 1e6) / 1e6);
    }
}
