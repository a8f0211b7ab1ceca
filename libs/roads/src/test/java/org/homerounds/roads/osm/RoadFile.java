package org.homerounds.roads.osm;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.homerounds.model.day.Location;

/** Writes small road files, laid out in metres east and north of one point. */
public final class RoadFile {
    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
    private final Map<Location, Integer> ids = new HashMap<>();
    private int lastWay;

    public static Location at(double east, double north) {
        return new Location(Math.round(49e6 + north / 0.111195) / 1e6, Math.round(8e6 + east / 0.072951) / 1e6);
    }

    /** A real extract that is kept beside the project, not in it. */
    public static Path extract(String name) {
        Path file = Path.of(System.getProperty("homerounds.home"), "..", "shared", "roads", name + ".osm.pbf");
        assumeTrue(Files.exists(file), "Skipped: there is no " + file);
        return file;
    }

    /** 16 by 16 junctions about 100 m apart, joined by bent streets of every speed, a third of them one-way. */
    static RoadFile tangle(long seed) {
        Random random = new Random(seed);
        RoadFile file = new RoadFile();
        for (int a = 0; a <= 1500; a += 100) {
            for (int b = 0; b < 1500; b += 100) {
                file.street(random, at(a, b), at(a + random.nextInt(-25, 25), b + 50), at(a, b + 100));
                file.street(random, at(b, a), at(b + 50, a + random.nextInt(-25, 25)), at(b + 100, a));
            }
        }
        return file;
    }

    private void street(Random random, Location... line) {
        String kind = List.of("residential", "residential", "secondary", "living_street")
                .get(random.nextInt(4));
        String oneWay = List.of("no", "no", "no", "no", "yes", "-1").get(random.nextInt(6));
        way("highway=" + kind + "|oneway=" + oneWay, line);
    }

    /** Tags are written as {@code key=value|key=value}. */
    public RoadFile way(String tags, Location... line) {
        ways.append("<way id='" + ++lastWay + "'>");
        for (Location point : line) {
            if (!ids.containsKey(point)) {
                node("", point);
            }
            ways.append("<nd ref='" + ids.get(point) + "'/>");
        }
        ways.append(xml(tags) + "</way>\n");
        return this;
    }

    public RoadFile node(String tags, Location point) {
        ids.put(point, ids.size() + 1);
        nodes.append("<node id='%d' lat='%s' lon='%s'>%s</node>\n"
                .formatted(ids.size(), point.lat(), point.lon(), xml(tags)));
        return this;
    }

    private static String xml(String tags) {
        return tags.replaceAll("([^=|]+)=([^|]+)\\|?", "<tag k='$1' v='$2'/>");
    }

    public Path write(Path file) throws IOException {
        return Files.writeString(file, "<osm version='0.6'>\n" + nodes + ways + "</osm>");
    }
}
