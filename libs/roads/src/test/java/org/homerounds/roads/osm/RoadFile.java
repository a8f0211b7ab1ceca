package org.homerounds.roads.osm;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
    private final StringBuilder relations = new StringBuilder();
    private final List<List<Location>> lines = new ArrayList<>();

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
        lines.add(List.of(line));
        ways.append("<way id='" + lines.size() + "'>");
        for (Location point : line) {
            if (!ids.containsKey(point)) {
                node("", point);
            }
            ways.append("<nd ref='" + ids.get(point) + "'/>");
        }
        ways.append(xml(tags) + "</way>\n");
        return this;
    }

    /** Restricts the drive along the ways that join these junctions: three for a turn at one, more for a turn by way of a road. */
    RoadFile restriction(String tags, Location... junctions) {
        int last = junctions.length - 1;
        relations.append("<relation id='" + relations.length() + "1'>");
        for (int leg = 0; leg < last; leg++) {
            List<Location> ends = List.of(junctions[leg], junctions[leg + 1]);
            int way = 1
                    + lines.indexOf(lines.stream()
                            .filter(line -> line.containsAll(ends))
                            .findFirst()
                            .orElseThrow());
            member("way", way, leg == 0 ? "from" : leg == last - 1 ? "to" : "via");
        }
        if (last == 2) {
            member("node", ids.get(junctions[1]), "via");
        }
        relations.append(xml("type=restriction|" + tags) + "</relation>\n");
        return this;
    }

    private void member(String type, int id, String role) {
        relations.append("<member type='%s' ref='%d' role='%s'/>".formatted(type, id, role));
    }

    /** Restricts some turns of a {@link #tangle}, a third of them by way of a road. */
    RoadFile restrictAtRandom(long seed, int count) {
        Random random = new Random(seed);
        int[][] headings = {{100, 0}, {0, 100}, {-100, 0}, {0, -100}};
        for (int made = 0; made < count; made++) {
            Location[] junctions = new Location[made % 3 == 0 ? 4 : 3];
            int east = 100 * random.nextInt(3, 13);
            int north = 100 * random.nextInt(3, 13);
            int heading = random.nextInt(4);
            for (int junction = 0; junction < junctions.length; junction++) {
                junctions[junction] = at(east, north);
                heading = (heading + random.nextInt(3, 6)) % 4;
                east += headings[heading][0];
                north += headings[heading][1];
            }
            restriction(made % 7 == 0 ? "restriction=only_straight_on" : "restriction=no_left_turn", junctions);
        }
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
        return Files.writeString(file, "<osm version='0.6'>\n" + nodes + ways + relations + "</osm>");
    }
}
