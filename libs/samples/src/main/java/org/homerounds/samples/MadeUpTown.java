package org.homerounds.samples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Location;
import org.homerounds.samples.StreetPlan.Corner;
import org.homerounds.samples.StreetPlan.Road;

/** A town that does not exist, as an OpenStreetMap file. It lies in the open Atlantic, so nobody can live there. */
public final class MadeUpTown {
    public static final String NAME = "Wrenmouth";
    public static final ZoneId ZONE = ZoneId.of("Europe/London");

    /** The home-care centre, on the High Street. */
    public static final Location CENTRE = Terrain.locate(1.5, 4);

    private final OsmXml file = new OsmXml();

    private MadeUpTown() {}

    /** Writes the same bytes every time. */
    public static void write(Path osmXmlFile) {
        MadeUpTown town = new MadeUpTown();
        town.addRiver();
        for (Terrain.District district : Terrain.DISTRICTS) {
            town.file.point(
                    Terrain.locate(district.x(), district.y()), Map.of("place", "suburb", "name", district.name()));
        }
        for (Road road : StreetPlan.draw()) {
            town.addRoad(road);
            town.addHouses(road);
        }
        try {
            town.file.write(
                    osmXmlFile, NAME + " is made up. Homerounds generated it; none of it is OpenStreetMap data.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void addRiver() {
        List<Location> line = new ArrayList<>();
        for (int half = -2 * (Terrain.HALF_WIDTH + 4); half <= 2 * (Terrain.HALF_WIDTH + 4); half++) {
            line.add(Terrain.locate(half / 2.0, 0));
        }
        file.way(line, Map.of("waterway", "river", "name", "River Wren"));
    }

    private void addRoad(Road road) {
        List<Location> line = new ArrayList<>();
        for (int corner = 1; corner < road.corners().size(); corner++) {
            for (int third = corner == 1 ? 0 : 1; third <= 3; third++) {
                line.add(beside(road.corners().get(corner - 1), road.corners().get(corner), third / 3.0, 0));
            }
        }
        file.way(
                line,
                Map.of(
                        "highway",
                        road.kind(),
                        "name",
                        road.name(),
                        "oneway",
                        road.oneWay() ? "yes" : "no",
                        "maxspeed",
                        road.isResidential() ? "30" : "50"));
    }

    /** Odd numbers on the left and even on the right, a pair to a block. */
    private void addHouses(Road road) {
        for (int block = 1; road.isResidential() && block < road.corners().size(); block++) {
            Corner from = road.corners().get(block - 1);
            Corner to = road.corners().get(block);
            for (int side = 0; side < 2; side++) {
                file.point(
                        beside(from, to, 0.5, side == 0 ? 0.1 : -0.1),
                        Map.of(
                                "addr:street", road.name(),
                                "addr:housenumber", Integer.toString(2 * block - 1 + side),
                                "addr:city", NAME));
            }
        }
    }

    private static Location beside(Corner from, Corner to, double share, double left) {
        int east = to.x() - from.x();
        int north = to.y() - from.y();
        return Terrain.locate(from.x() + share * east - left * north, from.y() + share * north + left * east);
    }
}
