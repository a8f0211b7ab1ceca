package org.homerounds.roads.osm;

import com.carrotsearch.hppc.LongObjectHashMap;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import com.graphhopper.reader.osm.SkipOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.homerounds.model.day.Location;
import org.jspecify.annotations.Nullable;

/** Finds a road file's rivers, addresses and settlements. It reads the ways first, so as to keep only the nodes that they need. */
final class FeatureReader {
    private final List<ReaderWay> ways = new ArrayList<>();
    private final LongObjectHashMap<@Nullable Location> nodes = new LongObjectHashMap<>();
    private final List<List<Location>> rivers = new ArrayList<>();
    private final List<House> houses = new ArrayList<>();
    private final List<Settlement> settlements = new ArrayList<>();
    private final List<Settlement> districts = new ArrayList<>();

    private FeatureReader() {}

    static MapFeatures read(Path osmFile) throws IOException, XMLStreamException {
        FeatureReader reader = new FeatureReader();
        scan(osmFile, new SkipOptions(true, false, true), reader::noteWay);
        scan(osmFile, new SkipOptions(false, true, true), reader::noteNode);
        reader.ways.forEach(reader::place);
        return new MapFeatures(reader.rivers, reader.houses, reader.settlements, reader.districts);
    }

    private static void scan(Path osmFile, SkipOptions skip, Consumer<ReaderElement> visitor)
            throws IOException, XMLStreamException {
        try (OSMInputFile file =
                new OSMInputFile(osmFile.toFile()).setSkipOptions(skip).open()) {
            for (ReaderElement element = file.getNext(); element != null; element = file.getNext()) {
                visitor.accept(element);
            }
        }
    }

    private void noteWay(ReaderElement element) {
        if (element instanceof ReaderWay way && (isRiver(way) || hasAddress(way))) {
            ways.add(way);
            Arrays.stream(way.getNodes().toArray()).forEach(node -> nodes.put(node, null));
        }
    }

    private void noteNode(ReaderElement element) {
        if (element instanceof ReaderNode node) {
            Location location = new Location(node.getLat(), node.getLon());
            if (nodes.containsKey(node.getId())) {
                nodes.put(node.getId(), location);
            }
            if (hasAddress(node)) {
                houses.add(house(node, location));
            }
            if (node.hasTag("place", "city", "town", "village") && node.hasTag("name")) {
                settlements.add(new Settlement(node.getTag("name"), location));
            }
            if (node.hasTag("place", "suburb", "quarter", "hamlet") && node.hasTag("name")) {
                districts.add(new Settlement(node.getTag("name"), location));
            }
        }
    }

    private void place(ReaderWay way) {
        // An extract lacks the nodes beyond its edge.
        List<Location> line = Arrays.stream(way.getNodes().toArray())
                .mapToObj(nodes::get)
                .filter(Objects::nonNull)
                .toList();
        if (isRiver(way) && line.size() > 1) {
            rivers.add(line);
        } else if (hasAddress(way) && !line.isEmpty()) {
            houses.add(house(way, Lines.middle(line)));
        }
    }

    private static boolean isRiver(ReaderWay way) {
        return way.hasTag("waterway", "river", "canal");
    }

    private static boolean hasAddress(ReaderElement element) {
        return element.hasTag("addr:housenumber") && (element.hasTag("addr:street") || element.hasTag("addr:place"));
    }

    private static House house(ReaderElement element, Location location) {
        return new House(
                element.getTag("addr:street", element.getTag("addr:place", "")),
                element.getTag("addr:housenumber", ""),
                element.getTag("addr:postcode", ""),
                element.getTag("addr:city", ""),
                location);
    }
}
