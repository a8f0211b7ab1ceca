package org.homerounds.formats.geojson;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Location;

/** Builds an RFC 7946 document. Adding a feature returns its properties, to fill in. */
public final class FeatureCollection {
    private final ObjectNode root = Json.object().put("type", "FeatureCollection");
    private final ArrayNode features = root.putArray("features");

    public ObjectNode addPoint(Location location) {
        ObjectNode feature = feature();
        position(feature.putObject("geometry").put("type", "Point").putArray("coordinates"), location);
        return feature.putObject("properties");
    }

    /** Repeated points are dropped, but for a line that never moves, which still needs two. */
    public ObjectNode addLine(List<Location> line) {
        ObjectNode feature = feature();
        ArrayNode positions =
                feature.putObject("geometry").put("type", "LineString").putArray("coordinates");
        for (int i = 0; i < line.size(); i++) {
            if (i == 0 || !line.get(i).equals(line.get(i - 1))) {
                position(positions.addArray(), line.get(i));
            }
        }
        if (positions.size() == 1) {
            positions.add(positions.get(0));
        }
        return feature.putObject("properties");
    }

    /** The document, which takes foreign members too. */
    public ObjectNode root() {
        return root;
    }

    private ObjectNode feature() {
        return features.addObject().put("type", "Feature");
    }

    /** Six decimals are about ten centimetres. */
    private static void position(ArrayNode position, Location location) {
        position.add(Math.rint(location.lon() * 1e6) / 1e6).add(Math.rint(location.lat() * 1e6) / 1e6);
    }
}
