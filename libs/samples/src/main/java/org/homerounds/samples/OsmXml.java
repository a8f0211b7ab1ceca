package org.homerounds.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.homerounds.model.day.Location;

/** Builds an OpenStreetMap XML file from our own plain words, which need no escaping. Ways join where they share a point. */
final class OsmXml {
    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
    private final Map<Location, Integer> wayNodes = new HashMap<>();
    private int lastId;

    int point(Location location, Map<String, String> tags) {
        nodes.append("<node id=\"" + ++lastId + "\" lat=\"" + location.lat() + "\" lon=\"" + location.lon() + "\">");
        appendTags(nodes, tags);
        nodes.append("</node>\n");
        return lastId;
    }

    void way(List<Location> line, Map<String, String> tags) {
        ways.append("<way id=\"" + ++lastId + "\">");
        for (Location location : line) {
            ways.append("<nd ref=\"" + wayNodes.computeIfAbsent(location, bare -> point(bare, Map.of())) + "\"/>");
        }
        appendTags(ways, tags);
        ways.append("</way>\n");
    }

    private static void appendTags(StringBuilder element, Map<String, String> tags) {
        new TreeMap<>(tags).forEach((key, value) -> element.append("<tag k=\"" + key + "\" v=\"" + value + "\"/>"));
    }

    void write(Path file, String note) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.writeString(
                file,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\" generator=\"Homerounds\">\n<note>"
                        + note + "</note>\n" + nodes + ways + "</osm>\n");
    }
}
